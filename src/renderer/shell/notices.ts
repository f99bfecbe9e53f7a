import { create } from 'zustand';
import { messageOf } from '../../shared/errors.ts';
import { CANCELLED } from '../../shared/jobs.ts';

const MOST_NOTICES = 4;

export interface Notice {
  /** An error stays until it is dismissed. */
  readonly tone: 'info' | 'warning' | 'error';
  readonly title: string;
  readonly detail?: string;
}

export const useNotices = create<{ readonly notices: readonly Notice[] }>(() => ({ notices: [] }));

/** A notice replaces an earlier one of the same title. */
export function notify(notice: Notice): void {
  dismiss(notice.title);
  useNotices.setState(({ notices }) => ({ notices: [...notices, notice].slice(-MOST_NOTICES) }));
}

export function dismiss(title: string): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((notice) => notice.title !== title) }));
}

/** Tells the user of a failure. Being cancelled is none. */
export function reportFailure(title: string, error: unknown): void {
  if (error instanceof Error && error.name === CANCELLED) return;
  notify({ tone: 'error', title, detail: messageOf(error) });
}

import { create } from 'zustand';
import { messageOf } from '../../../shared/errors.ts';

export type Page = 'train' | 'packs';

interface View {
  readonly isOpen: boolean;
  readonly page: Page;
  /** What came of the last button. The window's notices would lie behind the view. */
  readonly outcome?: { readonly isFailure: boolean; readonly text: string };
}

export const useView = create<View>(() => ({ isOpen: false, page: 'train' }));

/** Does what a button of the view asks, and shows its failure or whatever text it gives. */
export async function act(work: () => unknown): Promise<void> {
  useView.setState({ outcome: undefined });
  try {
    const text = await work();
    if (typeof text === 'string') useView.setState({ outcome: { isFailure: false, text } });
  } catch (error) {
    useView.setState({ outcome: { isFailure: true, text: messageOf(error) } });
  }
}

import { DEFAULT_ALTERNATIVES, DEFAULT_VARIETY, type VarietySettings } from '../../../shared/level/alternatives.ts';
import type { StudioDocument } from '../../../shared/project/document.ts';
import { currentKind } from '../kinds.ts';
import { commandStore } from '../stores.ts';
import type { AlternativesSource } from './source.ts';

/** The shell only passes a kind's options back to it. */
export type Option = unknown;

interface Alternatives {
  readonly isOpen: boolean;
  readonly count: number;
  readonly variety: number;
  readonly advanced: VarietySettings;
  readonly seed: number;
  /** Set by "more like this", which has a variety of its own. */
  readonly around: { readonly option: Option; readonly variety: number } | null;

  readonly indices: readonly number[];
  /** Whether every piece that is not locked is varied. */
  readonly isWhole: boolean;
  readonly search: 'running' | 'done' | 'stopped';
  readonly found: readonly Option[];
  /** The one under the pointer or the focus. */
  readonly pointed: Option | null;

  /** Up to two. */
  readonly morphEnds: readonly Option[];
  readonly morphSteps: readonly Option[];
  readonly morphStep: number;
}

export const NO_MORPH = { morphEnds: [], morphSteps: [], morphStep: 0 };
export const NOTHING_FOUND = { ...NO_MORPH, found: [], pointed: null };

export const useAlternatives = commandStore<Alternatives>({
  ...{ isOpen: false, count: DEFAULT_ALTERNATIVES, variety: DEFAULT_VARIETY, advanced: {}, seed: 0, around: null },
  ...{ indices: [], isWhole: false, search: 'stopped' },
  ...NOTHING_FOUND,
});

/** Only for kinds that have one. */
export const currentSource = (): AlternativesSource<StudioDocument, Option> =>
  currentKind().alternatives as AlternativesSource<StudioDocument, Option>;

/** Null while the finds are spread over the whole range, for the plot. */
export const varietyOf = ({ around, isWhole, variety }: Alternatives): number | null =>
  around?.variety ?? (isWhole ? null : variety);

export const previewedOf = ({ pointed, morphSteps, morphStep }: Alternatives): Option | null =>
  pointed ?? morphSteps[morphStep] ?? null;

export function setVariety(variety: number): void {
  useAlternatives.setState(({ around }) => (around ? { around: { ...around, variety } } : { variety }));
}

export function point(option: Option | null): void {
  if (useAlternatives.getState().pointed !== option) useAlternatives.setState({ pointed: option });
}

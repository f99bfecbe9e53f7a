import type { VarietySettings } from '../../../shared/level/alternatives.ts';
import type { Size } from '../../canvas/Drawing.tsx';

/** What the user asks of a search. The advanced settings are absent until they have been moved. */
export interface Wish<Option> extends VarietySettings {
  /** The pieces to vary, in order. None is locked. */
  readonly indices: readonly number[];
  readonly seed: number;
  readonly count: number;
  /** From 0, close, to 1, wild. Null, for a whole document, asks for a spread over that range. */
  readonly variety: number | null;
  /** For "more like this": an earlier find to search around. */
  readonly around?: Option;
}

export interface SearchControl<Option> {
  readonly signal: AbortSignal;
  /** Takes all that were found so far. */
  onFound(options: readonly Option[]): void;
}

export interface Facts {
  /** From 0 to 1. */
  readonly quality: number;
  /** From what is there now, in any unit. */
  readonly distance: number;
  /** A few words each for under the thumbnail, such as "Difficulty 0.42" and "31 tiles differ". */
  readonly captions: readonly string[];
}

export interface SettingRange {
  readonly label: string;
  readonly min: number;
  readonly max: number;
  readonly step: number;
  /** What the search uses if the user has not set it. */
  usual(variety: number): number;
  /** Set if a search for several pieces does not heed it. */
  readonly isForOnePiece?: boolean;
}

/** All that the alternatives panel needs of a kind of document. An `Option` is whatever its search finds. */
export interface AlternativesSource<Document, Option> {
  /** The panel says so itself if there are fewer than were wished for. */
  find(document: Document, wish: Wish<Option>, control: SearchControl<Option>): Promise<readonly Option[]>;
  /** The steps from one option to another, both included. */
  morph?(
    document: Document,
    indices: readonly number[],
    ends: readonly [Option, Option],
    signal: AbortSignal,
  ): Promise<readonly Option[]>;
  /** Used both to preview and to apply. The document is the one that was searched. */
  apply(document: Document, option: Option, indices: readonly number[]): Document;
  /** Keeps the pieces in view while they are varied. Returns its clean-up. */
  frame?(indices: readonly number[]): () => void;
  factsOf(option: Option): Facts;
  /** The thumbnail's width over its height. Those up to 2.5 stand two abreast. */
  aspectOf(option: Option): number;
  draw(context: CanvasRenderingContext2D, size: Size, option: Option): void;
  /** Those of DAGP's settings that its search heeds. */
  readonly advanced?: { readonly [Name in keyof VarietySettings]?: SettingRange };
}

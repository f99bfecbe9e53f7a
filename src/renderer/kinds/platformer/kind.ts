import { LEVEL_FORMATS } from '../../../shared/formats/registry.ts';
import { newPlatformer, type PlatformerDocument } from '../../../shared/level/platformer-document.ts';
import { flatSegment, isClaimed, withAnchors } from '../../../shared/level/segments.ts';
import { range } from '../../../shared/numbers.ts';
import { withLocks } from '../../../shared/project/pieces.ts';
import type { Kind } from '../../shell/kinds.ts';
import { useSession } from '../../shell/session.ts';
import { together, watch } from '../../shell/stores.ts';
import { newChallengeCommand } from './challenge.tsx';
import { platformerCommands } from './commands.ts';
import { pasteText } from './editing/area-edits.ts';
import { useEditor } from './editing/editor-state.ts';
import { revealSegment } from './editing/segment-edits.ts';
import { levelAlternatives } from './model/alternatives.ts';
import { withSong } from './model/curve.ts';
import { dropFixOnEdit } from './model/fix.ts';
import { generateLevel, loadModels, regenerateSegments } from './model/generation.ts';
import { onSegments, presentLayout } from './model/level.ts';
import { followMeasures } from './model/measures.ts';
import { followPlayhead } from './model/preview.ts';
import { followTiming, useTiming } from './model/timing.ts';
import { followVerdict } from './model/verdict.ts';
import { Editor } from './views/Editor.tsx';
import { PaceButton, Panel } from './views/Panel.tsx';
import { Status } from './views/Status.tsx';
import { Tools } from './views/Tools.tsx';

const NEW_SEGMENTS = 12;

export const platformer: Kind<PlatformerDocument> = {
  title: 'platformer level',
  create: () => newPlatformer(range(NEW_SEGMENTS).map(() => flatSegment())),
  starters: [newChallengeCommand],
  formats: LEVEL_FORMATS.filter(({ id }) => id !== 'project'),
  commands: platformerCommands,

  pieceNoun: 'segment',
  piecesOf: (document) => document.segments,
  withLocks(document, indices, locked) {
    const starts = document.curve ? useTiming.getState().fits.map(({ startSeconds }) => startSeconds) : [];
    return onSegments((segments) => withAnchors(withLocks(segments, indices, locked), starts))(document);
  },
  reveal: revealSegment,
  generate: generateLevel,
  regenerate: regenerateSegments,
  alternatives: levelAlternatives,

  song: { prepare: loadModels, withSong, hasHandWork: ({ segments }) => segments.some(isClaimed) },
  paste: pasteText,
  start: () =>
    together(
      followVerdict(),
      followTiming(),
      followMeasures(),
      followPlayhead(),
      dropFixOnEdit(),
      // Selected tiles lie in the selected segments, and go when those do.
      watch(
        useSession,
        ({ selection }) => [selection, presentLayout().width],
        () => useEditor.setState({ area: null }),
      ),
    ),

  Settings: PaceButton,
  Tools,
  Editor,
  Panel,
  Status,
};

import { eventsOf, newStage, type StageDocument } from '../../../shared/games/rpg/document.ts';
import { STAGE_FORMATS } from '../../../shared/games/rpg/formats.ts';
import { STRUCTURES, type Stage } from '../../../shared/games/rpg/stage.ts';
import { withLocks } from '../../../shared/project/pieces.ts';
import type { Kind } from '../../shell/kinds.ts';
import { stageAlternatives } from './alternatives.ts';
import { rebalance } from './balancing.ts';
import { stageCommands } from './commands.ts';
import { stage as open } from './model.ts';
import { Editor, PlayButton } from './views/Editor.tsx';
import { Panel } from './views/Panel.tsx';
import { Status } from './views/Status.tsx';

/** Made by `tilesong stage`, so that a new document opens on a balanced stage and not on an empty chart. */
const STARTER: Stage = [
  { hp: 62, attack: 25, recovery: null },
  { hp: 110, attack: 8, recovery: null },
  { hp: 57, attack: 14, recovery: 0.62 },
  { hp: 27, attack: 7, recovery: null },
  { hp: 115, attack: 25, recovery: null },
  { hp: 111, attack: 26, recovery: 0.75 },
  { hp: 132, attack: 21, recovery: null },
];

export const stage: Kind<StageDocument> = {
  title: 'RPG stage',
  create: () => ({ ...newStage(STRUCTURES[9]), events: eventsOf(STARTER) }),
  formats: STAGE_FORMATS,
  commands: stageCommands,

  pieceNoun: 'event',
  piecesOf: ({ events }) => events,
  withLocks(document, indices, locked) {
    const events = withLocks(document.events, indices, locked);
    return events === document.events ? document : { ...document, events };
  },
  reveal: (index) => document.querySelectorAll('.event-card')[index]?.scrollIntoView({ inline: 'nearest' }),
  generate: (seed) => rebalance([...open.present().events.keys()], seed),
  regenerate: rebalance,
  alternatives: stageAlternatives,
  // The verdict is worked out as it is drawn, so there is nothing to follow.
  start: () => () => {},

  Settings: PlayButton,
  Editor,
  Panel,
  Status,
};

import { LEVEL_FORMATS } from '../../../shared/formats/registry.ts';
import type { MapDocument } from '../../../shared/level/map-document.ts';
import { newMap } from '../../../shared/level/rooms.ts';
import { randomLayout } from '../../../shared/maps/layout.ts';
import { withLayout } from '../../../shared/maps/map-edits.ts';
import { fillerOf } from '../../../shared/maps/room-tiles.ts';
import { withLocks } from '../../../shared/project/pieces.ts';
import { Random } from '../../../shared/random.ts';
import { moveCamera } from '../../canvas/camera.ts';
import type { Kind } from '../../shell/kinds.ts';
import { forgetHistory, useSession } from '../../shell/session.ts';
import { together } from '../../shell/stores.ts';
import { mapAlternatives } from './alternatives.ts';
import { revealRoom } from './canvas-input.ts';
import { mapCommands } from './commands.ts';
import { generateMap, regenerateRooms } from './generation.ts';
import { followGames, followVerdict, open } from './state.ts';
import { Editor } from './views/Editor.tsx';
import { Panel } from './views/Panel.tsx';
import { Status } from './views/Status.tsx';
import { Tools } from './views/Tools.tsx';

const NEW_ROOMS = 9;
const NOT_EXPORTED = ['project', 'text', 'mario-ai', 'csv'];

/** A new map comes with rooms in it, which are nothing to undo or to save. */
async function fillIfBlank(): Promise<void> {
  const blank = open.present();
  if (blank.rows.some((row) => row.replaceAll(fillerOf(blank), '') !== '')) return;
  if ((await generateMap(blank.seed)) && useSession.getState().history.past.length === 1) forgetHistory();
}

export const map: Kind<MapDocument> = {
  title: 'map of rooms',
  create: () => withLayout(newMap([], { game: 'zelda' }), randomLayout(NEW_ROOMS, 'studio', new Random(1))),
  formats: LEVEL_FORMATS.filter(({ id }) => !NOT_EXPORTED.includes(id)),
  commands: mapCommands,

  pieceNoun: 'room',
  piecesOf: (document) => document.rooms,
  withLocks(document, indices, locked) {
    const rooms = withLocks(document.rooms, indices, locked);
    return rooms === document.rooms ? document : { ...document, rooms };
  },
  reveal: revealRoom,
  generate: generateMap,
  regenerate: regenerateRooms,
  alternatives: mapAlternatives,

  start() {
    moveCamera({ fitsWidth: true });
    fillIfBlank();
    return together(followVerdict(), followGames(), () => moveCamera({ fitsWidth: false }));
  },

  Tools,
  Editor,
  Panel,
  Status,
};

import { newStage } from '../../shared/games/rpg/document.ts';
import { STRUCTURES } from '../../shared/games/rpg/stage.ts';
import { type DocumentKind, songPathOf } from '../../shared/project/document.ts';
import { DEMO_SONG } from '../../shared/project/fields.ts';
import type { TrainedPack } from '../../shared/training/plan.ts';
import type { Subject } from '../../shared/training/subjects.ts';
import { nextSeed } from '../shell/commands/document-commands.ts';
import { openSong } from '../shell/files/opening.ts';
import { mayClose } from '../shell/files/saving.ts';
import { currentKind, kindCalled } from '../shell/kinds.ts';
import { openDocument, presentDocument } from '../shell/session.ts';
import { setPack } from './shelf.ts';

const KINDS: Readonly<Record<Subject, DocumentKind>> = {
  platformer: 'platformer',
  endless: 'platformer',
  challenge: 'platformer',
  maps: 'map',
  runner: 'runner',
  stage: 'stage',
};

/** The commands that try those subjects which Generate does not. */
const COMMANDS: Partial<Record<Subject, string>> = { endless: 'play.endless', challenge: 'file.new.challenge' };

/** Gives the pack to the open document or, if that is of another kind, to a new one, and makes something with it. */
export async function tryPack(subject: Subject, { name, game, events }: TrainedPack): Promise<void> {
  const kind = kindCalled(KINDS[subject]);
  const open = presentDocument();
  const isOtherStage = open.kind === 'stage' && events !== undefined && open.events.length !== events;
  const isNew = currentKind() !== kind || game !== undefined || isOtherStage;
  const song = songPathOf(open) ?? DEMO_SONG;
  if (isNew && !(await mayClose())) return;
  const blank = events === undefined ? kind.create() : newStage(STRUCTURES[events]);
  if (isNew) openDocument({ ...blank, pack: name, ...(game && { games: [{ game, weight: 1 }] }) }, {});
  else setPack(name);
  const command = [...kind.commands, ...(kind.starters ?? [])].find(({ id }) => id === COMMANDS[subject]);
  if (command) await command.run();
  else if (isNew && kind.song) await openSong(song);
  // A new map fills itself.
  else if (game === undefined) await kind.generate(nextSeed());
}

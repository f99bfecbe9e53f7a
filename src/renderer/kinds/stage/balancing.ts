import type { StageDocument } from '../../../shared/games/rpg/document.ts';
import { mapChanged, mergeProposal } from '../../../shared/project/pieces.ts';
import { notify } from '../../shell/notices.ts';
import { runTask } from '../../shell/tasks.ts';
import { runJob } from '../../studio/client.ts';
import { stage } from './model.ts';

/** The document as the search should see it: only the events at `indices` may change. */
export function freeing(document: StageDocument, indices: readonly number[]): StageDocument {
  const events = document.events.map((event, index) => (indices.includes(index) ? event : { ...event, locked: true }));
  return { ...document, events };
}

/** What the search made of `base`, with the locks of `base` again. */
export function resultOf(base: StageDocument, made: StageDocument): StageDocument {
  const events = mapChanged(base.events, (event, index) => (made.events[index].locked ? event : made.events[index]));
  return { ...base, events };
}

export async function rebalance(indices: readonly number[], seed: number): Promise<boolean> {
  const base = stage.present();
  const result = await runTask({ slot: 'document', label: 'Balancing', failure: 'Balancing failed' }, (control) =>
    runJob('balanceStage', { document: freeing(base, indices), count: 1, seed }, control),
  );
  // Numbers found under other rules may lie outside the present ones.
  if (!result || stage.present().rules !== base.rules) return false;
  const { events } = resultOf(base, result.documents[0]);
  stage.edit('rebalancing', (now) => ({ ...now, seed, events: mergeProposal(base.events, now.events, events) }));
  if (result.notes.length > 0) notify({ tone: 'warning', title: 'About this stage', detail: result.notes.join(' ') });
  return true;
}

import { InputError } from '../../../shared/errors.ts';
import type { ChallengeLevel, ChallengeRequest } from '../../../shared/level/challenge.ts';
import { difficultyOf } from '../../../shared/level/difficulty.ts';
import { widthOf } from '../../../shared/level/rows.ts';
import { cutIntoSegments, layoutOf } from '../../../shared/level/segments.ts';
import { roundTo } from '../../../shared/numbers.ts';
import { deriveSeed, Random } from '../../../shared/random.ts';
import { playOut } from '../../learning/decision-process.ts';
import { solve } from '../../playtest/solver.ts';
import { rowsOf } from '../segments/strip.ts';
import { budgetFor, type Draft, judge, stripOfDraft } from './draft.ts';
import type { ChallengeModels } from './models.ts';
import { levelDagp, USUAL_DAGP } from './paper-method.ts';
import { RANDOM_PATTERNS } from './rewards.ts';
import { studioDraft } from './studio-method.ts';

const REPORTED_TRIALS = 50;
/** A level is kept apart from this many of those before it. */
const REMEMBERED = 20;
const ATTEMPTS = 3;

export function challengeDrafts(
  models: ChallengeModels,
  { damage, patterns, method, seed }: ChallengeRequest,
  count: number,
  onProgress?: (done: number) => void,
): Draft[] {
  const aim = { damage, length: patterns };
  const drafts: Draft[] = [];
  for (let index = 0; index < count; index++) {
    const random = new Random(deriveSeed(seed, 'challenge', index));
    let draft: Draft | undefined;
    if (method === 'paper') {
      const starts = models.process.randomStarts(1, aim, RANDOM_PATTERNS, random);
      [draft] = playOut(models.process, starts, levelDagp(models, USUAL_DAGP, random));
    }
    for (let attempt = 0; !draft && attempt < ATTEMPTS; attempt++) {
      draft = studioDraft(models, aim, drafts.slice(-REMEMBERED), random, (done) =>
        onProgress?.((index + done) / count),
      );
    }
    if (!draft) throw new InputError('these models made no level that can be finished; train them for longer');
    drafts.push(draft);
  }
  return drafts;
}

function levelOf(draft: Draft, seed: number): ChallengeLevel {
  const rows = rowsOf(stripOfDraft(draft));
  const { playable, damage, reward, difficulty } = judge(draft, seed, REPORTED_TRIALS);
  const pieces = cutIntoSegments(rows);
  const { columns } = layoutOf(pieces);
  const missed = `The damage is ${damage.toFixed(1)}, and ${draft.damage} was asked for.`;
  const advice = damage < draft.damage ? ' A level of more patterns can do more damage.' : '';
  return {
    rows,
    segments: pieces.map((piece, index) => ({
      column: columns[index],
      width: widthOf(piece.rows),
      difficulty: difficultyOf(piece.rows),
    })),
    buttons: solve(rows, { budget: budgetFor(draft) }).buttons,
    damage: roundTo(damage, 3),
    reward: roundTo(reward, 3),
    notes: !playable ? ['No way through this level was found.'] : difficulty < 1 ? [missed + advice] : [],
  };
}

/** Platformer levels that do the human-like tester a chosen damage. */
export function generateChallenges(
  models: ChallengeModels,
  request: ChallengeRequest,
  count: number,
  onProgress?: (done: number) => void,
): ChallengeLevel[] {
  return challengeDrafts(models, request, count, onProgress).map((draft, index) =>
    levelOf(draft, deriveSeed(request.seed, 'reported', index)),
  );
}

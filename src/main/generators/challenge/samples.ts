import type { Random } from '../../../shared/random.ts';
import { platformerSample, type Sample } from '../../../shared/training/samples.ts';
import { type Policy, playOut } from '../../learning/decision-process.ts';
import { DEFAULT_TRIALS } from '../../playtest/tester.ts';
import { rowsOf } from '../segments/strip.ts';
import { type Draft, judge, stripOfDraft } from './draft.ts';
import type { LevelProcess } from './level-process.ts';
import { USUAL_AIM } from './measures.ts';
import { RANDOM_PATTERNS } from './rewards.ts';

const SAMPLED_LEVELS = 2;

export function samplesOf(process: LevelProcess, policy: Policy<Draft>, random: Random): Sample[] {
  return playOut(process, process.randomStarts(SAMPLED_LEVELS, USUAL_AIM, RANDOM_PATTERNS, random), policy).map(
    (draft) => {
      const { playable, damage } = judge(draft, random.nextSeed(), DEFAULT_TRIALS);
      const caption = playable ? `Damage ${damage.toFixed(1)}, aiming at ${draft.damage}` : 'No way through was found';
      return platformerSample(rowsOf(stripOfDraft(draft)), caption);
    },
  );
}

import { misplacedElements } from '../../../../shared/games/runner/check.ts';
import { pathOf } from '../../../../shared/games/runner/flight.ts';
import { FRAMES_PER_SECOND, frameCount, type RunnerLevel, sectionsOf } from '../../../../shared/games/runner/level.ts';
import { documentAccess } from '../../../shell/session.ts';

export const runner = documentAccess<'runner'>();

function oncePerLevel<Value>(work: (level: RunnerLevel) => Value): (level: RunnerLevel) => Value {
  const known = new WeakMap<RunnerLevel, Value>();
  return (level) => {
    if (!known.has(level)) known.set(level, work(level));
    return known.get(level) as Value;
  };
}

export const pathIn = oncePerLevel(pathOf);
export const problemsIn = oncePerLevel(misplacedElements);

/** The first frame of each section, and then the end of the last. */
export const bordersIn = oncePerLevel((level) => [
  ...sectionsOf(level).map(({ frame }) => frame),
  frameCount(level.durationSeconds),
]);

export function sectionTimes(index: number): { startSeconds: number; endSeconds: number } | undefined {
  const { durationSeconds } = runner.shown();
  const section = sectionsOf(runner.shown())[index];
  if (!section) return undefined;
  return {
    startSeconds: section.frame / FRAMES_PER_SECOND,
    endSeconds: Math.min(durationSeconds, section.endFrame / FRAMES_PER_SECOND),
  };
}

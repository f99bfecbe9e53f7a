import type { RunnerDocument } from '../../../../shared/games/runner/document.ts';
import { SCENE_HEIGHT } from '../../../../shared/games/runner/drawing.ts';
import { allowedPresses, sectionOfPress } from '../../../../shared/games/runner/edits.ts';
import type { RunnerAlternative } from '../../../../shared/games/runner/jobs.ts';
import { SECTION_FRAMES } from '../../../../shared/games/runner/level.ts';
import { clamp } from '../../../../shared/numbers.ts';
import { counted, percent } from '../../../../shared/words.ts';
import type { AlternativesSource } from '../../../shell/alternatives/source.ts';
import { runJob } from '../../../studio/client.ts';
import { drawMiniature } from '../drawing/miniature.ts';
import { canListen, detectPresses } from './generation.ts';
import { bordersIn } from './level.ts';

interface Option extends RunnerAlternative {
  readonly sections: readonly number[];
}

/** How far from the document's density the other presses lie, at full variety. */
const DENSITY_STEPS = [-0.5, 0.5, -0.25, 0.25];
/** For a whole level, where the finds should be spread from close to wild. */
const SPREAD = 0.7;

export const runnerAlternatives: AlternativesSource<RunnerDocument, Option> = {
  async find(document, { indices: sections, seed, count, variety, around }, { signal }) {
    const reach = variety ?? SPREAD;
    const pressChoices = [];
    for (const step of canListen() && !around ? DENSITY_STEPS : []) {
      const density = clamp(document.density + step * reach, 0, 1);
      pressChoices.push(allowedPresses(document, (await detectPresses({ ...document, density }, { signal })).presses));
    }
    const { durationSeconds, presses, elements, method } = document;
    const { level, mix } = around ?? { level: { durationSeconds, presses, elements }, mix: document.mix };
    const request = { level, mix, method, seed, sections, count, variety: reach, pressChoices };
    return (await runJob('sectionAlternatives', request, { signal })).map((found) => ({ ...found, sections }));
  },
  apply: (document, { level }) => ({ ...document, ...level }),
  factsOf: ({ level, sections, purpose, distance }) => ({
    quality: purpose,
    distance,
    captions: [
      counted(level.presses.filter((press) => sections.includes(sectionOfPress(press))).length, 'press', 'presses'),
      `${percent(distance)} differs`,
    ],
  }),
  aspectOf: () => SECTION_FRAMES / SCENE_HEIGHT,
  draw(context, size, { level, sections }) {
    const borders = bordersIn(level);
    drawMiniature(context, size, level, borders[sections[0]], borders[sections[sections.length - 1] + 1]);
  },
};

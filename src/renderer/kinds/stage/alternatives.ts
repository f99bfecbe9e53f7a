import { type StageDocument, stageOf } from '../../../shared/games/rpg/document.ts';
import { stageDistance } from '../../../shared/games/rpg/stage.ts';
import { range } from '../../../shared/numbers.ts';
import { deriveSeed } from '../../../shared/random.ts';
import { percent } from '../../../shared/words.ts';
import type { AlternativesSource } from '../../shell/alternatives/source.ts';
import { runJob } from '../../studio/client.ts';
import { freeing, resultOf } from './balancing.ts';
import { evaluationOf } from './model.ts';

interface StageOption {
  readonly document: StageDocument;
  readonly distance: number;
}

export const stageAlternatives: AlternativesSource<StageDocument, StageOption> = {
  async find(present, { indices, seed, count, variety, around }, { signal, onFound }) {
    const document = freeing(around?.document ?? present, indices);
    const searches =
      variety === null
        ? range(count).map((index) => ({ count: 1, seed: deriveSeed(seed, index), variety: index / (count - 1) }))
        : [{ count, seed, variety }];
    const options: StageOption[] = [];
    for (const search of searches) {
      for (const made of (await runJob('balanceStage', { document, ...search }, { signal })).documents) {
        const distance = stageDistance(stageOf(present.events), stageOf(made.events), present.rules);
        options.push({ document: resultOf(present, made), distance });
      }
      onFound([...options]);
    }
    return options;
  },
  apply: (_, { document }) => document,
  factsOf({ document, distance }) {
    const { score, winRate } = evaluationOf(document);
    return { quality: score, distance, captions: [`${percent(winRate)} win`, `Score ${score.toFixed(2)}`] };
  },
  aspectOf: () => 2.4,
  /** A filled bar for each battle, by its HP times its attack, and a hollow one for each recovery. */
  draw(context, { width, height }, { document: { events, rules } }) {
    const colours = getComputedStyle(context.canvas);
    context.fillStyle = colours.getPropertyValue('--accent');
    context.strokeStyle = colours.getPropertyValue('--good');
    const strongest = Math.max(rules.bossHp[1] * rules.bossAttack[1], rules.enemyHp[1] * rules.enemyAttack[1]);
    const step = (width - 8) / events.length;
    for (const [index, event] of events.entries()) {
      const size = event.type === 'battle' ? Math.sqrt((event.hp * event.attack) / strongest) : event.share;
      const bar = [4 + (index + 0.15) * step, height - 4, 0.7 * step, -size * (height - 8)] as const;
      context[event.type === 'battle' ? 'fillRect' : 'strokeRect'](...bar);
    }
  },
};

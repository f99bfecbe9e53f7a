import { pressDetector } from '../../../../src/main/generators/runner/presses/detect.ts';
import { fMeasure } from '../../../../src/main/generators/runner/presses/matching.ts';
import { learnStyle } from '../../../../src/main/generators/runner/training/learn-style.ts';
import { drumTrack } from '../../../support/sounds.ts';

const KICK = 0;
const kicksOf = ({ hits }) => hits.filter(({ drum }) => drum === KICK).map(({ time }) => time);
const tapsAt = (times) => times.map((startSeconds) => ({ startSeconds, endSeconds: startSeconds + 0.08 }));

test('learns to press on the kick alone, and carries that to another song', async () => {
  const [taught, other] = [1, 2].map((seed) => drumTrack(seed, { seconds: 40, gaps: [0.2, 0.5] }));
  const { model, scores } = await learnStyle([{ song: taught.song, presses: tapsAt(kicksOf(taught)) }], { seed: 1 });
  expect(scores.learnt).toBeGreaterThan(0.85);
  expect(scores.shipped).toBeLessThan(0.7);
  expect(scores.random).toBeLessThan(0.25);
  const { presses } = (await pressDetector(other.song, 'studio'))(JSON.parse(JSON.stringify(model)));
  expect(
    fMeasure(
      presses.map(({ startSeconds }) => startSeconds),
      kicksOf(other),
    ),
  ).toBeGreaterThan(0.85);
});

test('learns from someone who presses on every hit', async () => {
  const { song, times } = drumTrack(1, { seconds: 15 });
  expect((await learnStyle([{ song, presses: tapsAt(times) }], { seed: 1 })).scores.learnt).toBeGreaterThan(0.9);
});

test('says why it cannot learn from too few presses, or from presses that miss every note', async () => {
  const { song, times } = drumTrack(1, { seconds: 15 });
  const learn = (seconds) => learnStyle([{ song, presses: tapsAt(seconds) }], { seed: 1 });
  await expect(learn(times.slice(0, 5))).rejects.toThrow(/at least 20 presses/);
  await expect(learn(times.map((time) => time + 0.11))).rejects.toThrow(/nothing to learn from/);
});

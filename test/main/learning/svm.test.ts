import { scoreOf, trainLinearSvm } from '../../../src/main/learning/svm.ts';
import { mean, range } from '../../../src/shared/numbers.ts';
import { Random } from '../../../src/shared/random.ts';

const random = new Random(1);
const draw = (count) =>
  range(count).map(() => {
    const features = [random.normal(500, 100), random.normal(0, 0.01), 7];
    return { features, isPositive: (features[0] - 500) / 100 - features[1] / 0.01 > 0.8 };
  });

test.each([true, false])('finds a hyperplane among features of any scale (first example positive: %s)', (first) => {
  const examples = draw(300).sort((a, b) => Number(b.isPositive === first) - Number(a.isPositive === first));
  const listeners = process.listenerCount('unhandledRejection');
  const model = trainLinearSvm(examples, 1);
  expect(
    mean(draw(300).map(({ features, isPositive }) => Number(scoreOf(model, features) > 0 === isPositive))),
  ).toBeGreaterThan(0.93);
  expect(process.listenerCount('unhandledRejection')).toBe(listeners);
});

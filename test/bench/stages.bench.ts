import { Balancer } from '../../src/main/generators/rpg/balancer.ts';
import { loadStagePolicies } from '../../src/main/generators/rpg/models.ts';
import { searchStage } from '../../src/main/generators/rpg/studio-method.ts';
import { newStage } from '../../src/shared/games/rpg/document.ts';
import { STRUCTURES } from '../../src/shared/games/rpg/stage.ts';
import { Random } from '../../src/shared/random.ts';
import { medianMilliseconds, report } from './report.ts';

const [GOOD, THESIS_MILLISECONDS, STAGES] = [0.9, 200, 20];
const policies = await loadStagePolicies();
const balancer = new Balancer(newStage(STRUCTURES[9]));
const { process: stages } = policies[9];
const random = new Random(1);

const millisecondsFor = async (tryOnce) =>
  (await medianMilliseconds(() => {
    for (let found = 0; found < STAGES; ) found += Number(tryOnce() >= GOOD);
  })) / STAGES;

const studio = await millisecondsFor(() => searchStage(policies, balancer, { reach: 1, enough: GOOD }, random).fitness);
const chance = await millisecondsFor(() => stages.reward([...random.uniforms(21, 0, 1)]));
report("a stage of 0.9 or better, against the thesis's 0.2 s", THESIS_MILLISECONDS / studio, {
  atLeast: 10,
  unit: 'x',
  detail: `${studio.toFixed(2)} ms, and ${chance.toFixed(2)} ms by random search`,
});

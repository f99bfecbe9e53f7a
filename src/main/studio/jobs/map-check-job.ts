import { judgeMap } from '../../../shared/maps/verdict.ts';
import type { JobHandler } from './handler.ts';

// Apart from the other jobs of maps, so that the lane of checks does not load TensorFlow.js.
export const checkMap: JobHandler<'checkMap'> = ({ map }) => judgeMap(map);

import { workerData } from 'piscina';
import { sharePlayer } from '../../learning/rollout-shares.ts';
import { loadMakers } from '../segments/makers.ts';
import { endlessMoves } from './endless-moves.ts';

export default loadMakers('endless-booster', workerData).then(endlessMoves).then(sharePlayer);

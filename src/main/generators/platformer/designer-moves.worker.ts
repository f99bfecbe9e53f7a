import { workerData } from 'piscina';
import { sharePlayer } from '../../learning/rollout-shares.ts';
import { loadMakers } from '../segments/makers.ts';
import { designerMoves } from './designer-moves.ts';

export default loadMakers('booster', workerData).then(designerMoves).then(sharePlayer);

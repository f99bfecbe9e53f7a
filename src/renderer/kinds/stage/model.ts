import { type StageDocument, stageOf } from '../../../shared/games/rpg/document.ts';
import { type Evaluation, evaluateStage } from '../../../shared/games/rpg/evaluation.ts';
import { documentAccess } from '../../shell/session.ts';

export const stage = documentAccess<'stage'>();

const evaluations = new WeakMap<StageDocument, Evaluation>();

export function evaluationOf(document: StageDocument): Evaluation {
  const evaluation =
    evaluations.get(document) ?? evaluateStage(stageOf(document.events), document.rules, document.goal);
  evaluations.set(document, evaluation);
  return evaluation;
}

export function eventName({ events }: StageDocument, index: number): string {
  const { type } = events[index];
  const number = events.slice(0, index + 1).filter((event) => event.type === type).length;
  return index === events.length - 1 ? 'Boss' : `${type === 'battle' ? 'Enemy' : 'Recovery'} ${number}`;
}

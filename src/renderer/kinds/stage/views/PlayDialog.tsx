import { type ReactNode, useState } from 'react';
import { type StageDocument, stageOf } from '../../../../shared/games/rpg/document.ts';
import { battleCost, playStrategy } from '../../../../shared/games/rpg/simulator.ts';
import { roundTo } from '../../../../shared/numbers.ts';
import { percent } from '../../../../shared/words.ts';
import { showDialog } from '../../../shell/dialogs/dialogs.ts';
import { Modal } from '../../../shell/dialogs/Modal.tsx';

const START = { strategy: 0, done: 0 };

function PlayDialog({ document, onClose }: { readonly document: StageDocument; onClose(): void }): ReactNode {
  const [{ strategy, done }, setProgress] = useState(START);
  const { rules } = document;
  const battles = stageOf(document.events);
  const { health, attack } = playStrategy(battles, strategy, rules, done);
  const hp = health[health.length - 1];
  const battle = hp > 0 ? battles.at(done) : undefined;
  const isBoss = done === battles.length - 1;
  const choose = (retreats: boolean): void =>
    setProgress({ strategy: strategy | (Number(retreats) << done), done: done + 1 });
  const situation = battle
    ? `${isBoss ? 'The boss' : `Enemy ${done + 1} of ${battles.length - 1}`} has ${battle.hp} HP and ${battle.attack} attack.`
    : hp > 0
      ? 'The boss is beaten.'
      : 'The hero has fallen.';
  return (
    <Modal title="Play the stage" onDismiss={onClose}>
      <div className="stage-play" role="status">
        <strong>{situation}</strong>
        <span className="gauge-bar asked" style={{ backgroundSize: `${(100 * hp) / rules.heroHp}% 100%` }} />
        <span>
          You have {roundTo(hp, 1)} HP and {roundTo(attack, 1)} attack.
          {battle && battle.recovery !== null && ` A recovery of ${percent(battle.recovery)} follows.`}
        </span>
      </div>
      <div className="dialog-buttons">
        <button type="button" className="primary" onClick={() => (battle ? choose(false) : setProgress(START))}>
          {battle ? `Fight (${battleCost(battle, attack)} HP)` : 'Play again'}
        </button>
        <button type="button" className="plain" disabled={!battle || isBoss} onClick={() => choose(true)}>
          Retreat ({rules.retreatCost} HP)
        </button>
        <button type="button" className="plain" onClick={onClose}>
          Close
        </button>
      </div>
    </Modal>
  );
}

export function playStage(document: StageDocument): Promise<unknown> {
  return showDialog((close) => <PlayDialog document={document} onClose={() => close(null)} />);
}

import type { ReactNode } from 'react';
import type { PressStyle } from '../../../../shared/games/runner/document.ts';
import { FEWEST_PRESSES } from '../../../../shared/games/runner/presses.ts';
import { useEnvironment } from '../../../shell/environment.ts';
import { useSong } from '../../../song/song.ts';
import { CommandButton } from '../../../widgets/CommandButton.tsx';
import { Choice, Section } from '../../../widgets/panel.tsx';
import { Slider } from '../../../widgets/Slider.tsx';
import { canListen, tune } from '../model/generation.ts';
import { runner } from '../model/level.ts';
import { recordingsToLearnFrom } from '../model/own-presses.ts';

const DENSITY_WORDS = ['Sparse', 'Light', 'Usual', 'Lively', 'Busy'];
const SCORE_NAMES = { learnt: 'Mine', shipped: 'Usual', random: 'Chance' } as const;

function Scores({ scores }: Pick<PressStyle, 'scores'>): ReactNode {
  return (
    <div className="gauges" role="status" aria-label="Style score">
      <p
        className="muted"
        title="The F-measure within 50 ms. Each part of your recordings was scored by an SVM that had not seen it."
      >
        Match with your taps, cross-validated
      </p>
      {(['learnt', 'shipped', 'random'] as const).map((name) => (
        <div key={name} className={name === 'learnt' ? 'gauge asked' : 'gauge'}>
          <span className="muted">{SCORE_NAMES[name]}</span>
          <span className="gauge-bar" style={{ backgroundSize: `${scores[name] * 100}% 100%` }} />
          <span>{scores[name].toFixed(2)}</span>
        </div>
      ))}
    </div>
  );
}

export function PressesSection(): ReactNode {
  const { presses, density, style, durationSeconds, recordings } = runner.usePresent((document) => document);
  const myStyle = useEnvironment(({ settings }) => settings.pressStyle) ?? style;
  const listens = useSong(canListen);
  const isAllRecorded = recordings.some(
    ({ startSeconds, endSeconds }) => startSeconds === 0 && endSeconds >= durationSeconds,
  );
  return (
    <Section title="Presses" aside={<span className="muted">{presses.length}</span>}>
      <Slider
        label="Density"
        thumbs={['Density']}
        values={[density]}
        valueText={isAllRecorded ? 'All your own' : DENSITY_WORDS[Math.round(density * (DENSITY_WORDS.length - 1))]}
        {...{ min: 0, max: 1, step: 0.05 }}
        disabled={!listens || isAllRecorded}
        onChange={([changed], gesture) => tune('change of density', { density: changed }, gesture)}
      />
      {myStyle && (
        <Choice
          label="Style"
          value={style ? 'mine' : 'usual'}
          options={{ usual: 'Usual style', mine: 'My style' }}
          disabled={!listens}
          onChange={(chosen) => tune('change of style', { style: chosen === 'mine' ? myStyle : null })}
        />
      )}
      {style && <Scores scores={style.scores} />}
      {recordingsToLearnFrom().length > 0 ? (
        <CommandButton id="presses.learn" text look="plain" />
      ) : (
        <p className="muted">Tap along for {FEWEST_PRESSES} presses or more, and Tilesong can learn your style.</p>
      )}
    </Section>
  );
}

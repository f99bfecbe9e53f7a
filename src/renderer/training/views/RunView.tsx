import { Check, Pause, Play, Sparkles, TriangleAlert } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { durationText } from '../../../shared/training/time-left.ts';
import { percent } from '../../../shared/words.ts';
import { reportFailure } from '../../shell/notices.ts';
import { Fold } from '../../widgets/Fold.tsx';
import { cancel, isAtWork, NO_PROGRESS, pause, putAway, type Run, resume } from '../run.ts';
import { useShelf } from '../shelf.ts';
import { tryPack } from '../try-pack.ts';
import { METRICS, modelTitle, SUBJECT_WORDS } from '../wording.ts';
import { CardView } from './CardView.tsx';
import { Chart } from './Chart.tsx';
import { SampleView } from './SampleView.tsx';
import { act } from './view.ts';

const MOST_CHARTS = 6;
const BACKENDS: Readonly<Record<string, string>> = {
  wasm: 'WebAssembly with SIMD kernels',
  'tfjs-node': 'native TensorFlow (tfjs-node)',
  'libsvm-js': 'LIBSVM',
};

export function stateOf({ phase, done, secondsLeft }: Run): string {
  if (phase === 'finished') return 'Done';
  if (phase === 'paused' || phase === 'failed')
    return `${phase === 'paused' ? 'Paused' : 'Stopped'} at ${percent(done)}`;
  if (phase === 'learning') return secondsLeft === null ? 'Learning' : `About ${durationText(secondsLeft)} left`;
  return phase === 'preparing' ? 'Getting ready…' : 'Scoring…';
}

function ModelView({ run, model }: { readonly run: Run; readonly model: string }): ReactNode {
  const { points, samples } = run.progress[model] ?? NO_PROGRESS;
  const card = useShelf(({ packs }) =>
    packs.find(({ name }) => name === run.result?.name)?.cards.find(({ name }) => name === model),
  );
  const metrics = Object.keys(METRICS).filter((metric) => points.some((point) => metric in point.metrics));
  const isPast = run.phase === 'finished' || run.models.indexOf(model) < run.models.indexOf(run.model ?? '');
  return (
    <>
      {samples.length === 0 && metrics.length === 0 && (
        <p className="empty">
          {isPast ? 'This model was done before the run was resumed.' : 'Charts and samples come once it is learning.'}
        </p>
      )}
      {samples.length > 0 && (
        <section className="samples" aria-label="Samples">
          {[...samples.entries()].map(([place, sample]) => (
            <SampleView key={place} sample={sample} />
          ))}
        </section>
      )}
      <section className="charts" aria-label="Charts">
        {metrics.slice(0, MOST_CHARTS).map((metric) => (
          <Chart key={metric} {...{ metric, points }} />
        ))}
      </section>
      {card && (
        <Fold title="Its card">
          <CardView card={card} />
        </Fold>
      )}
    </>
  );
}

/** The button that started the run is gone, and the focus with it. */
function catchFocus(button: HTMLButtonElement | null): void {
  if (document.activeElement === document.body) button?.focus();
}

function Buttons({ run, close }: { readonly run: Run; close(): void }): ReactNode {
  const { name, subject, result } = run;
  if (result) {
    const tryIt = (): void => {
      close();
      putAway()
        .then(() => tryPack(subject, result))
        .catch((error: unknown) => reportFailure('The pack could not be tried', error));
    };
    return (
      <>
        <button type="button" className="plain apart" onClick={() => act(putAway)}>
          Train another
        </button>
        {!result.isToCompare && (
          <button type="button" className="primary" onClick={tryIt}>
            <Sparkles /> {SUBJECT_WORDS[subject].trial}
          </button>
        )}
      </>
    );
  }
  const isGoing = isAtWork(run);
  return (
    <>
      <button type="button" className="plain apart" onClick={() => act(() => cancel(name))}>
        Cancel training
      </button>
      <button type="button" className="plain" onClick={() => (isGoing ? pause() : resume(name, subject))}>
        {isGoing ? <Pause /> : <Play />} {isGoing ? 'Pause' : 'Resume'}
      </button>
      <button
        ref={catchFocus}
        type="button"
        className={isGoing ? 'primary' : 'plain'}
        onClick={isGoing ? close : () => act(putAway)}
      >
        {isGoing ? 'Keep editing' : 'Put aside'}
      </button>
    </>
  );
}

export function RunView({ run, close }: { readonly run: Run; close(): void }): ReactNode {
  const [picked, setPicked] = useState<string>();
  const shown = picked ?? run.model;
  const reached = run.result ? run.models.length : run.models.indexOf(run.model ?? '');
  const { name } = run.result ?? run;
  const { title } = SUBJECT_WORDS[run.subject];
  const steps = run.progress[shown ?? '']?.steps;
  return (
    <div className="train-page run">
      <div className="train-body">
        <header className="run-head">
          <h2 className="clipped">
            {name} {name !== title && <span className="muted">{title}</span>}
          </h2>
          <strong role="status" aria-label="Training">
            {stateOf(run)}
          </strong>
          <progress aria-label="Training" value={run.done} />
        </header>
        {[...run.notes, ...(run.failure ? [run.failure] : [])].map((note) => (
          <p key={note} role="alert" className={`run-note ${note === run.failure ? 'danger' : 'warning'}`}>
            <TriangleAlert /> {note}
          </p>
        ))}
        <nav className="run-models" aria-label="Models in turn">
          {run.models.map((model, index) => (
            <button
              key={model}
              type="button"
              className="quiet"
              aria-pressed={model === shown}
              disabled={index > reached}
              onClick={() => setPicked(model === run.model ? undefined : model)}
            >
              {index < reached ? <Check aria-label="done:" /> : `${index + 1}.`} {modelTitle(model)}
            </button>
          ))}
          {steps !== undefined && <span className="muted apart">Step {steps.toLocaleString('en')}</span>}
        </nav>
        <ModelView run={run} model={shown ?? ''} />
      </div>
      <footer className="train-foot">
        <span className="muted">{run.backend && `Backend: ${BACKENDS[run.backend] ?? run.backend}`}</span>
        {/* Made anew at the end, or a press meant for Pause would generate. */}
        <Buttons key={String(run.phase === 'finished')} {...{ run, close }} />
      </footer>
    </div>
  );
}

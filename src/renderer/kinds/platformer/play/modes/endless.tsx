import { Scissors } from 'lucide-react';
import type { ReactNode } from 'react';
import { create } from 'zustand';
import { EndlessLevel } from '../../../../../shared/level/endless-level.ts';
import { newPlatformer } from '../../../../../shared/level/platformer-document.ts';
import { cutIntoSegments } from '../../../../../shared/level/segments.ts';
import { FUN_BAND, type FunBand } from '../../../../../shared/level/streams.ts';
import { nextSeed } from '../../../../shell/commands/document-commands.ts';
import { mayClose } from '../../../../shell/files/saving.ts';
import { openDocument, presentDocument } from '../../../../shell/session.ts';
import { runTask } from '../../../../shell/tasks.ts';
import { runJob } from '../../../../studio/client.ts';
import { Slider } from '../../../../widgets/Slider.tsx';
import { keepFocus } from '../../../../widgets/Tip.tsx';
import { type Maker, Supply } from '../engine/supply.ts';
import { showGame } from '../GameView.tsx';
import { PlatformerGame } from '../game.ts';
import { chooseStretch } from './StretchDialog.tsx';

const WELCOME = 'This level never ends. Set how much it varies as you go, and keep any stretch that you like.';
const LEAD_COLUMNS = 42;
const HIGHEST_VARIETY = 2;

const useBand = create<{ readonly band: FunBand }>(() => ({ band: FUN_BAND }));

function makerOf(endless: EndlessLevel, seed: number): Maker {
  return {
    leadColumns: LEAD_COLUMNS,
    async next(signal) {
      const segment = await runJob(
        'endlessSegment',
        { seed, band: useBand.getState().band, state: endless.state },
        { signal },
      );
      endless.add(segment);
      return segment;
    },
  };
}

function BandSlider(): ReactNode {
  const { band } = useBand();
  return (
    <Slider
      label="Variety"
      thumbs={['Least variety', 'Most variety']}
      values={band}
      valueText={band.map((value) => value.toFixed(2)).join(' to ')}
      min={0}
      max={HIGHEST_VARIETY}
      step={0.02}
      onChange={([low, high]) => useBand.setState({ band: [low, high] })}
    />
  );
}

async function keepStretch(game: PlatformerGame, endless: EndlessLevel): Promise<void> {
  game.setPaused(true);
  const rows = await chooseStretch(endless, game.run.column);
  if (rows && (await mayClose())) {
    const { pack } = presentDocument();
    openDocument({ ...newPlatformer(cutIntoSegments(rows)), pack }, { name: 'Endless stretch', saved: null });
  } else {
    game.setPaused(false);
  }
}

export async function playEndless(): Promise<void> {
  const endless = new EndlessLevel();
  const task = { slot: 'document', label: 'Getting ready to play', failure: 'Endless mode could not start' };
  const supply = await runTask(task, ({ signal }) => Supply.start(makerOf(endless, nextSeed()), signal));
  if (!supply) return;
  const game = new PlatformerGame({
    course: supply.course,
    supply,
    song: 'loops',
    onTick({ run }, { pressed }) {
      run.forgetBehind();
      if (pressed.has('keep')) keepStretch(game, endless);
    },
  });
  const extras = (
    <>
      <BandSlider />
      <button type="button" className="plain" onMouseDown={keepFocus} onClick={() => keepStretch(game, endless)}>
        <Scissors /> Keep a stretch…
      </button>
    </>
  );
  await showGame({ game, title: 'Endless', welcome: WELCOME, hints: { K: 'Keep a stretch' }, extras });
}

import { Music, Pin, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { SCENE_HEIGHT } from '../../../../shared/games/runner/drawing.ts';
import { hasEdits } from '../../../../shared/games/runner/edits.ts';
import { SECTION_FRAMES, SECTION_SECONDS, sectionAt } from '../../../../shared/games/runner/level.ts';
import { clockTime, counted } from '../../../../shared/words.ts';
import { GridStage } from '../../../canvas/GridStage.tsx';
import { Overview } from '../../../canvas/Overview.tsx';
import { LockedFact, PieceBar } from '../../../canvas/PieceBar.tsx';
import { selection } from '../../../shell/selection.ts';
import { Timeline } from '../../../song/Timeline.tsx';
import { CommandButton } from '../../../widgets/CommandButton.tsx';
import { LANES } from '../drawing/lanes.ts';
import { LAYERS } from '../drawing/layers.ts';
import { wholeLevel } from '../drawing/miniature.ts';
import { onCanvasPress } from '../editing/canvas-input.ts';
import { useEditor, usePointer } from '../editing/editor-state.ts';
import { bordersIn, problemsIn, runner } from '../model/level.ts';
import { movePlayheadToFrame } from '../model/playhead.ts';

const CANVAS_LABEL =
  'Level. Left and Right pick a press, Up and Down an element. Alt with the arrows moves it, and Enter adds one.';
/** Short enough for single presses to be told apart and caught. */
const TIMELINE_SECONDS = 12;

function Facts({ index }: { readonly index: number }): ReactNode {
  const isLocked = runner.useShown(({ lockedSections }) => lockedSections.includes(index));
  const isEdited = runner.useShown((document) => hasEdits(document, index));
  const problems = runner.useShown(
    (level) => problemsIn(level).filter(({ frame }) => sectionAt(frame) === index).length,
  );
  return (
    <>
      <span className="muted wordy">{clockTime(index * SECTION_SECONDS)}</span>
      {isLocked && <LockedFact />}
      {!isLocked && isEdited && (
        <span className="fact muted">
          <Pin /> <span className="wordy">Edited</span>
        </span>
      )}
      {problems > 0 && (
        <span className="fact warning">
          <TriangleAlert /> <span className="wordy">{counted(problems, 'problem')}</span>
        </span>
      )}
    </>
  );
}

function goToSelection(): void {
  useEditor.setState({ picked: null });
  movePlayheadToFrame((selection()[0] ?? 0) * SECTION_FRAMES);
}

function Invitation(): ReactNode {
  const isBlank = runner.usePresent(({ song, presses, elements }) => !song && presses.length + elements.length === 0);
  if (!isBlank) return null;
  return (
    <section className="offer" aria-label="No song yet">
      <Music className="accent" />
      <strong>Drop in a song, and jump to it.</strong>
      <CommandButton id="song.choose" text="Choose a song…" look="primary" />
      <CommandButton id="song.demo" text look="plain" />
    </section>
  );
}

export function Editor(): ReactNode {
  const borders = runner.usePresent(bordersIn);
  const seconds = runner.usePresent(({ durationSeconds }) => durationSeconds);
  const tool = useEditor((editor) => editor.tool);
  return (
    <>
      <Timeline lanes={LANES} secondsWithoutSong={seconds} openingSeconds={TIMELINE_SECONDS}>
        <CommandButton id="song.loop" />
        <span className="apart" />
        <CommandButton id="presses.tap" text />
        <CommandButton id="presses.midi" text="MIDI…" />
      </Timeline>
      <Overview painter={wholeLevel} onGo={movePlayheadToFrame} />
      <PieceBar columns={borders} Facts={Facts} onChoose={goToSelection} />
      <GridStage
        label={CANVAS_LABEL}
        columns={borders[borders.length - 1]}
        rows={SCENE_HEIGHT}
        layers={LAYERS}
        cursor={tool === 'select' ? 'default' : 'crosshair'}
        onPress={onCanvasPress}
        onHover={(place) => usePointer.setState({ place })}
      >
        <Invitation />
      </GridStage>
    </>
  );
}

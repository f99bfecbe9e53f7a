import type { ReactNode } from 'react';
import { FRAMES_PER_SECOND } from '../../../../shared/games/runner/level.ts';
import { isHeld } from '../../../../shared/games/runner/presses.ts';
import { clockTime, counted } from '../../../../shared/words.ts';
import { CommandButton } from '../../../widgets/CommandButton.tsx';
import { PlaceItem, VerdictItem } from '../../../widgets/status.tsx';
import { type Item, isPress, pickedIn, stampName, useEditor } from '../editing/editor-state.ts';
import { problemsIn, runner } from '../model/level.ts';

function describe(item: Item): string {
  if (!isPress(item)) return `${stampName(item)} at ${clockTime(item.frame / FRAMES_PER_SECOND, 1)}`;
  const hold = isHeld(item) ? `, held for ${(item.endSeconds - item.startSeconds).toFixed(2)} s` : '';
  return `Press at ${clockTime(item.startSeconds, 2)}${hold}`;
}

function Verdict(): ReactNode {
  const level = runner.usePresent((document) => document);
  const { length: problems } = problemsIn(level);
  if (problems > 0) {
    return (
      <VerdictItem outcome="flawed">
        {counted(problems, 'element spoils', 'elements spoil')} a run on the beat
      </VerdictItem>
    );
  }
  if (level.presses.length === 0) return <VerdictItem outcome="empty">No presses yet</VerdictItem>;
  return (
    <VerdictItem outcome="good">
      A run on the beat is flawless
      <CommandButton id="play.start" text="Play it" look="link" />
      <CommandButton id="play.watch" text="Watch" look="link" />
    </VerdictItem>
  );
}

export function Status(): ReactNode {
  useEditor((editor) => editor.picked);
  const picked = pickedIn(runner.useShown((document) => document));
  return (
    <>
      <Verdict />
      <PlaceItem announces>{picked && describe(picked)}</PlaceItem>
    </>
  );
}

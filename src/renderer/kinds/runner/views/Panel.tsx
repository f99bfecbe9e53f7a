import type { ReactNode } from 'react';
import { hasEdits } from '../../../../shared/games/runner/edits.ts';
import { FRAMES_PER_SECOND, type RunnerElement } from '../../../../shared/games/runner/level.ts';
import { capitalised, clockTime } from '../../../../shared/words.ts';
import { scrollToColumn } from '../../../canvas/camera.ts';
import { useSession } from '../../../shell/session.ts';
import { CommandButton } from '../../../widgets/CommandButton.tsx';
import { type ListedProblem, Problems } from '../../../widgets/Problems.tsx';
import { NothingSelected, SelectedPieces } from '../../../widgets/pieces.tsx';
import { pick, replaceItem } from '../editing/item-edits.ts';
import { problemsIn, runner, sectionTimes } from '../model/level.ts';
import { MixSection } from './MixSection.tsx';
import { PressesSection } from './PressesSection.tsx';

function SelectionSection(): ReactNode {
  const selection = useSession((session) => session.selection);
  const document = runner.usePresent((present) => present);
  const [first, last] = [sectionTimes(selection[0]), sectionTimes(selection[selection.length - 1])];
  if (!first || !last) {
    return (
      <NothingSelected>
        Click a section to lock or regenerate it. Generating leaves your own edits alone.
      </NothingSelected>
    );
  }
  const isLocked = selection.every((index) => document.lockedSections.includes(index));
  return (
    <SelectedPieces place={`${clockTime(first.startSeconds)} – ${clockTime(last.endSeconds)}`}>
      {!isLocked && selection.some((index) => hasEdits(document, index)) && (
        <p className="muted">
          Your edits are kept. <CommandButton id="section.reset" text="Discard them" look="link" />
        </p>
      )}
    </SelectedPieces>
  );
}

function describe(element: RunnerElement): ListedProblem {
  return {
    key: `${element.kind} ${element.frame} ${element.y}`,
    name: element.kind === 'green' ? 'Green out of reach' : `${capitalised(element.kind)} in the way`,
    place: clockTime(element.frame / FRAMES_PER_SECOND, 1),
    show() {
      scrollToColumn(element.frame);
      pick(element);
    },
    remedy: { label: 'Remove', run: () => replaceItem(element, null) },
  };
}

function ProblemsSection(): ReactNode {
  return <Problems problems={runner.usePresent(problemsIn)} describe={describe} />;
}

export function Panel(): ReactNode {
  return (
    <>
      <PressesSection />
      <MixSection />
      <SelectionSection />
      <ProblemsSection />
    </>
  );
}

import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { hasEdits } from '../../../../shared/games/runner/edits.ts';
import { FRAMES_PER_SECOND, type RunnerElement, sectionsOf } from '../../../../shared/games/runner/level.ts';
import { capitalised, clockTime, counted } from '../../../../shared/words.ts';
import { scrollToColumn } from '../../../canvas/camera.ts';
import { useSession } from '../../../shell/session.ts';
import { CommandButton } from '../../../widgets/CommandButton.tsx';
import { Section } from '../../../widgets/panel.tsx';
import { keepFocus } from '../../../widgets/Tip.tsx';
import { pick, replaceItem } from '../editing/item-edits.ts';
import { problemsIn, runner, sectionTimes } from '../model/level.ts';
import { MixSection } from './MixSection.tsx';
import { PressesSection } from './PressesSection.tsx';

const MOST_LISTED = 30;

function SelectionSection(): ReactNode {
  const selection = useSession((session) => session.selection);
  const document = runner.usePresent((present) => present);
  const [first, last] = [sectionTimes(selection[0]), sectionTimes(selection[selection.length - 1])];
  if (!first || !last) {
    return (
      <Section title="Sections" aside={<span className="muted">{sectionsOf(document).length}</span>}>
        <p className="muted">Click a section to lock or regenerate it. Generating leaves your own edits alone.</p>
        <CommandButton id="alternatives.show" text="Whole-level alternatives" look="plain" />
      </Section>
    );
  }
  const isLocked = selection.every((index) => document.lockedSections.includes(index));
  return (
    <Section
      title={selection.length === 1 ? `Section ${selection[0] + 1}` : counted(selection.length, 'section')}
      aside={<span className="muted">{`${clockTime(first.startSeconds)} – ${clockTime(last.endSeconds)}`}</span>}
    >
      <div className="button-row">
        <CommandButton id="piece.regenerate" text="Regenerate" look="plain" />
        <CommandButton id={isLocked ? 'piece.unlock' : 'piece.lock'} text look="plain" />
      </div>
      <CommandButton id="alternatives.show" text look="plain" />
      {!isLocked && selection.some((index) => hasEdits(document, index)) && (
        <p className="muted">
          Your edits are kept. <CommandButton id="section.reset" text="Discard them" look="link" />
        </p>
      )}
    </Section>
  );
}

function ProblemRow({ element }: { readonly element: RunnerElement }): ReactNode {
  const name = element.kind === 'green' ? 'Green out of reach' : `${capitalised(element.kind)} in the way`;
  const show = (): void => {
    scrollToColumn(element.frame);
    pick(element);
  };
  return (
    <li>
      <button type="button" className="quiet problem" onMouseDown={keepFocus} onClick={show}>
        <TriangleAlert className="warning" />
        <span>
          {name}
          <small className="muted">{clockTime(element.frame / FRAMES_PER_SECOND, 1)}</small>
        </span>
      </button>
      <button
        type="button"
        className="link"
        aria-label={`Remove: ${name}`}
        onMouseDown={keepFocus}
        onClick={() => replaceItem(element, null)}
      >
        Remove
      </button>
    </li>
  );
}

function ProblemsSection(): ReactNode {
  const problems = runner.usePresent(problemsIn);
  if (problems.length === 0) return null;
  return (
    <Section title="Problems" aside={<span className="muted">{problems.length}</span>}>
      <ul className="problems">
        {problems.slice(0, MOST_LISTED).map((element) => (
          <ProblemRow key={`${element.kind} ${element.frame} ${element.y}`} element={element} />
        ))}
      </ul>
    </Section>
  );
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

import { Toolbar } from 'radix-ui';
import type { ReactNode } from 'react';
import { Drawing, type Painter } from '../canvas/Drawing.tsx';
import { CommandButton } from './CommandButton.tsx';
import { keepFocus, Tip } from './Tip.tsx';

const buttonsOf = (group: string, names: readonly string[]): ReactNode =>
  names.map((name) => <CommandButton key={name} id={`${group}.${name}`} />);

interface ToolColumnProps {
  readonly tools: readonly string[];
  /** The commands of the View menu that stand at the foot, before those for zooming. */
  readonly views?: readonly string[];
  readonly children: ReactNode;
}

/** The column beside a canvas: its tools, what they draw with, and ways to view it. */
export function ToolColumn({ tools, views = [], children }: ToolColumnProps): ReactNode {
  return (
    <>
      <div className="tool-grid">{buttonsOf('tool', tools)}</div>
      <hr />
      {children}
      <div className="tool-grid at-foot">{buttonsOf('view', [...views, 'zoomOut', 'zoomIn'])}</div>
    </>
  );
}

export function Swatches({ label, children }: { readonly label: string; readonly children: ReactNode }): ReactNode {
  return (
    <Toolbar.Root className="tool-grid" aria-label={label}>
      {children}
    </Toolbar.Root>
  );
}

interface SwatchProps {
  readonly name: string;
  readonly shortcut?: string;
  readonly chosen: boolean;
  readonly painter: Painter;
  onChoose(): void;
}

export function Swatch({ name, shortcut, chosen, painter, onChoose }: SwatchProps): ReactNode {
  return (
    <Tip text={name} shortcut={shortcut}>
      <Toolbar.Button
        className="swatch"
        aria-label={name}
        aria-pressed={chosen}
        onMouseDown={keepFocus}
        onClick={onChoose}
      >
        <Drawing painter={painter} />
      </Toolbar.Button>
    </Tip>
  );
}

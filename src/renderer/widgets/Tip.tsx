import { Tooltip } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import { keyLabel } from '../shell/commands/keys.ts';

interface TipProps {
  readonly text: string;
  readonly shortcut?: string;
  readonly children: ReactElement;
}

export function Tip({ text, shortcut, children }: TipProps): ReactNode {
  return (
    <Tooltip.Root>
      <Tooltip.Trigger asChild>{children}</Tooltip.Trigger>
      <Tooltip.Portal>
        <Tooltip.Content className="tip" side="bottom" sideOffset={6} collisionPadding={6}>
          {text} {shortcut && <kbd>{keyLabel(shortcut)}</kbd>}
        </Tooltip.Content>
      </Tooltip.Portal>
    </Tooltip.Root>
  );
}

/** For `onMouseDown`: a clicked button leaves the focus where it was, so that Space and the arrows go on working. */
export function keepFocus(event: { preventDefault(): void }): void {
  event.preventDefault();
}

import { ChevronDown, ChevronRight } from 'lucide-react';
import { Collapsible } from 'radix-ui';
import { type ReactNode, useState } from 'react';
import { keepFocus } from './Tip.tsx';

interface FoldProps {
  readonly title: ReactNode;
  readonly className?: string;
  /** Shown at the right of the title. */
  readonly aside?: ReactNode;
  readonly startsOpen?: boolean;
  readonly children: ReactNode;
}

/** What is seldom needed, shut away under its title. */
export function Fold({ title, className, aside, startsOpen = false, children }: FoldProps): ReactNode {
  const [open, setOpen] = useState(startsOpen);
  return (
    <Collapsible.Root className={className} open={open} onOpenChange={setOpen}>
      <div className="fold-head">
        <Collapsible.Trigger className="quiet fold" onMouseDown={keepFocus}>
          {open ? <ChevronDown /> : <ChevronRight />} {title}
        </Collapsible.Trigger>
        {aside}
      </div>
      <Collapsible.Content>{children}</Collapsible.Content>
    </Collapsible.Root>
  );
}

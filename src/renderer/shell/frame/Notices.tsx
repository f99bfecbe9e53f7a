import { CircleAlert, Info, TriangleAlert, X } from 'lucide-react';
import { Toast } from 'radix-ui';
import type { ReactNode } from 'react';
import { dismiss, useNotices } from '../notices.ts';

const TONES = {
  info: { Icon: Info, className: 'accent', milliseconds: 5000 },
  warning: { Icon: TriangleAlert, className: 'warning', milliseconds: 12_000 },
  error: { Icon: CircleAlert, className: 'danger', milliseconds: Number.POSITIVE_INFINITY },
};

export function Notices(): ReactNode {
  const notices = useNotices((state) => state.notices);
  return (
    <Toast.Provider label="Notice">
      {notices.map(({ tone, title, detail }) => {
        const { Icon, className, milliseconds } = TONES[tone];
        return (
          <Toast.Root key={title} className="notice" duration={milliseconds} onOpenChange={() => dismiss(title)}>
            <Icon className={className} role="img" aria-label={tone} />
            <div>
              <Toast.Title className="notice-title">{title}</Toast.Title>
              {detail && <Toast.Description className="muted">{detail}</Toast.Description>}
            </div>
            <Toast.Close className="quiet icon" aria-label="Dismiss">
              <X />
            </Toast.Close>
          </Toast.Root>
        );
      })}
      <Toast.Viewport className="notices" label="Notices ({hotkey})" />
    </Toast.Provider>
  );
}

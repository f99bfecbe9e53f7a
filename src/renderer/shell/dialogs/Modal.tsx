import { Dialog } from 'radix-ui';
import { type ReactNode, useState } from 'react';

interface ModalProps {
  readonly title: string;
  readonly description?: string;
  readonly className?: string;
  readonly children: ReactNode;
  onDismiss(): void;
}

export function Modal({ title, description, className = '', children, onDismiss }: ModalProps): ReactNode {
  // Radix gives the focus back to a dialog's trigger, and ours have none.
  const [focusedBefore] = useState(() => document.activeElement);
  return (
    <Dialog.Root open onOpenChange={onDismiss}>
      <Dialog.Portal>
        <Dialog.Overlay className="scrim" />
        <Dialog.Content
          className={`dialog ${className}`}
          {...(description === undefined && { 'aria-describedby': undefined })}
          onInteractOutside={(event) => description !== undefined && event.preventDefault()}
          onCloseAutoFocus={() => focusedBefore instanceof HTMLElement && focusedBefore.focus()}
        >
          <Dialog.Title className="dialog-title">{title}</Dialog.Title>
          {description !== undefined && <Dialog.Description className="muted">{description}</Dialog.Description>}
          {children}
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}

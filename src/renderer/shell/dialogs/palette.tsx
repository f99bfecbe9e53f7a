import { Command as Palette } from 'cmdk';
import { Check } from 'lucide-react';
import { type Command, isEnabled, labelOf, runCommand } from '../commands/command.ts';
import { keyLabel } from '../commands/keys.ts';
import { showDialog } from './dialogs.ts';
import { Modal } from './Modal.tsx';

const titleOf = (command: Command): string => (command.submenu ? `${command.submenu}: ` : '') + labelOf(command);

/** Every word typed must be there; a title that starts with them comes first. */
function score(title: string, typed: string): number {
  const [text, search] = [title.toLowerCase(), typed.toLowerCase().trim()];
  if (!search.split(/\s+/).every((word) => text.includes(word))) return 0;
  return text.startsWith(search) ? 1 : 0.5;
}

export async function showPalette(commands: readonly Command[]): Promise<void> {
  const chosen = await showDialog<Command>((close) => (
    <Modal title="Commands" className="palette" onDismiss={() => close(null)}>
      <Palette label="Commands" loop filter={(_, typed, titles) => score(titles?.[0] ?? '', typed)}>
        <Palette.Input placeholder="Type a command" />
        <Palette.List>
          <Palette.Empty className="empty">No command matches.</Palette.Empty>
          {commands.map((command) => (
            <Palette.Item
              key={command.id}
              className="menu-item"
              value={command.id}
              keywords={[titleOf(command)]}
              disabled={!isEnabled(command)}
              onSelect={() => close(command)}
            >
              <span className="menu-mark">{command.checked?.() ? <Check /> : command.icon && <command.icon />}</span>
              {titleOf(command)}
              {command.keys && <kbd>{keyLabel(command.keys[0])}</kbd>}
            </Palette.Item>
          ))}
        </Palette.List>
      </Palette>
    </Modal>
  ));
  if (chosen) runCommand(chosen);
}

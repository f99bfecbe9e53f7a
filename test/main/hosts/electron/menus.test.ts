import { jest } from '@jest/globals';
import { menuTemplate } from '../../../../src/main/hosts/electron/menus.ts';

const item = (command, more) => ({ command, label: command, enabled: true, group: 'one', ...more });
const items = [
  item('paste', { shortcut: 'Mod+V', enabled: false }),
  item('move', { shortcut: 'Alt+ArrowLeft', checked: true }),
  item('Rock & roll', { group: 'two', submenu: 'Recent' }),
  item('cave', { group: 'two', submenu: 'Recent' }),
];

function editMenu(platform) {
  const actions = { run: jest.fn(), edit: jest.fn() };
  const { submenu } = menuTemplate([{ label: 'Edit', items }], actions, platform).find(({ label }) => label === 'Edit');
  return { submenu, actions };
}

test('a menu has its groups, submenus and ticks, and shows keys without taking them', () => {
  expect(editMenu('win32').submenu).toMatchObject([
    { label: 'paste', enabled: false, accelerator: 'CmdOrCtrl+V', registerAccelerator: false },
    { type: 'checkbox', checked: true, accelerator: 'Alt+Left', registerAccelerator: false },
    { type: 'separator' },
    { label: 'Recent', submenu: [{ label: 'Rock && roll' }, { label: 'cave' }] },
  ]);
});

test('on macOS text fields keep their keys', () => {
  const { submenu, actions } = editMenu('darwin');
  expect(submenu.slice(0, 2)).toMatchObject([{ enabled: true }, { accelerator: undefined }]);
  submenu[0].click({}, undefined, { triggeredByAccelerator: true });
  submenu[0].click({}, undefined, {});
  expect([actions.edit.mock.calls, actions.run.mock.calls]).toEqual([[['paste']], []]);
});

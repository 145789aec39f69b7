import type { MenuItemConstructorOptions } from 'electron';
import type { MenuItem } from '../../core/protocol/shell.ts';

const SEPARATOR: MenuItemConstructorOptions = { type: 'separator' };

/** Every accelerator has a modifier or is a function key, because the plain keys belong to the post. */
export function menuTemplate(show: (item: MenuItem) => void, isPackaged: boolean): MenuItemConstructorOptions[] {
  const isMac = process.platform === 'darwin';
  const page = (item: MenuItem, label: string, accelerator?: string): MenuItemConstructorOptions => ({
    id: item,
    label,
    accelerator,
    click: () => show(item),
  });
  return [
    ...only(isMac, { role: 'appMenu' }),
    {
      label: 'File',
      submenu: [page('home', 'Start Screen', 'CmdOrCtrl+N'), SEPARATOR, { role: isMac ? 'close' : 'quit' }],
    },
    { role: 'editMenu' },
    {
      label: 'View',
      submenu: [
        { role: 'resetZoom' },
        { role: 'zoomIn' },
        { role: 'zoomOut' },
        SEPARATOR,
        { role: 'togglefullscreen' },
        { role: 'reload' },
        ...only(!isPackaged, { role: 'toggleDevTools' }),
      ],
    },
    ...only(isMac, { role: 'windowMenu' }),
    {
      role: 'help',
      submenu: [
        page('rulebook', 'Rulebook', 'F1'),
        page('keys', 'Keys'),
        SEPARATOR,
        page('about', 'About Specialist Post'),
      ],
    },
  ];
}

function only(wanted: boolean, item: MenuItemConstructorOptions): MenuItemConstructorOptions[] {
  return wanted ? [item] : [];
}

// The page gets no API: this script only carries its port out, and the menu's choices in.
import { ipcRenderer } from 'electron';
import type { MenuItem, ShellMessage } from '../../core/protocol/shell.ts';
import { CONNECT_CHANNEL, MENU_CHANNEL } from './channels.ts';

window.addEventListener('message', ({ source, data, ports }: MessageEvent<ShellMessage | null>) => {
  if (source === window && data?.shell === 'connect') ipcRenderer.postMessage(CONNECT_CHANNEL, null, [...ports]);
});

ipcRenderer.on(MENU_CHANNEL, (_event, item: MenuItem) => {
  window.postMessage({ shell: 'menu', item } satisfies ShellMessage, '/');
});

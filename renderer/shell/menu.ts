import type { MenuItem, ShellMessage } from '../../core/protocol/shell.ts';

/** Hears Electron's menu. The loopback window has none, so there the listener is never called. */
export function onMenu(listener: (item: MenuItem) => void): void {
  window.addEventListener('message', ({ source, data }: MessageEvent<ShellMessage | null>) => {
    if (source === window && data?.shell === 'menu') listener(data.item);
  });
}

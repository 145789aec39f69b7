import { BrowserWindow } from 'electron';
import { BUNDLES } from '../paths.ts';
import { APP_URL } from './app-scheme.ts';

export function openWindow(): BrowserWindow {
  const window = new BrowserWindow({
    width: 1366,
    height: 768,
    useContentSize: true,
    minWidth: 1024,
    minHeight: 640,
    show: false,
    webPreferences: {
      preload: BUNDLES.preload,
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  window.once('ready-to-show', () => window.show());
  window.loadURL(APP_URL).catch(console.error);
  return window;
}

export function bringForward(window: BrowserWindow): void {
  if (window.isMinimized()) window.restore();
  window.focus();
}

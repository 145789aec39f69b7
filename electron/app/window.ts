import { BrowserWindow, screen } from 'electron';
import { BUNDLES } from '../paths.ts';
import { APP_URL } from './app-scheme.ts';

/** With the frame and the menu bar, which leaves the page about 1366 by 768. */
const WANTED = { width: 1382, height: 830 };
/** A 1080p screen at 150% has 1280 by 672 above the taskbar, and at 175% 1097 by 569. */
const SMALLEST = { width: 1024, height: 560 };

export function openWindow(): BrowserWindow {
  const room = screen.getPrimaryDisplay().workAreaSize;
  const window = new BrowserWindow({
    width: Math.min(WANTED.width, room.width),
    height: Math.min(WANTED.height, room.height),
    minWidth: Math.min(SMALLEST.width, room.width),
    minHeight: Math.min(SMALLEST.height, room.height),
    show: false,
    webPreferences: {
      preload: BUNDLES.preload,
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  // On Wayland a hidden window may never paint, so the end of loading shows it too.
  const painted = new Promise<void>((resolve) => window.once('ready-to-show', resolve));
  void Promise.race([painted, window.loadURL(APP_URL).catch(console.error)]).then(() => {
    if (!window.isDestroyed()) window.show();
  });
  return window;
}

export function bringForward(window: BrowserWindow): void {
  if (window.isMinimized()) window.restore();
  window.show();
  window.focus();
}

import { once } from 'node:events';
import type { Host } from '../host/host.ts';
import type { StaticFile } from '../pages.ts';
import { findChromium } from './browsers.ts';
import { startLoopback } from './server.ts';
import { showAppWindow, showInDefaultBrowser } from './window.ts';

/** How long a page may be away, as in a reload, before its window counts as closed. */
const RELOAD_GRACE_MS = 5_000;
/** A timer that is this late has been asleep with the computer. */
const SLEEP_GAP_MS = 10_000;

export interface LoopbackLaunch {
  host: Host;
  pages: Map<string, StaticFile>;
  /** False leaves it to the user to open the address, and serves until `stop`. */
  open: boolean;
  announce: (url: string) => void;
  stop: AbortSignal;
}

/** Runs the loopback window until it is closed or `stop` fires, then closes the host. */
export async function runLoopback({ host, pages, open, announce, stop }: LoopbackLaunch): Promise<void> {
  const closed = new AbortController();
  const over = AbortSignal.any([stop, closed.signal]);
  let windows = 0;
  let grace: NodeJS.Timeout | undefined;

  const loopback = await startLoopback(pages, (wire) => {
    windows += 1;
    clearTimeout(grace);
    wire.onClose(() => {
      windows -= 1;
      if (open && windows === 0) grace = setTimeout(() => closed.abort(), RELOAD_GRACE_MS).unref();
    });
    host.connect(wire);
  });
  const sleepWatch = watchForSleep(() => host.suspend());
  announce(loopback.url);

  const window = open && !over.aborted ? showWindow(loopback.url, over, () => closed.abort()) : undefined;
  if (!over.aborted) await once(over, 'abort');
  clearInterval(sleepWatch);
  host.close();
  loopback.close();
  await window;
}

async function showWindow(url: string, stop: AbortSignal, onClosed: () => void): Promise<void> {
  const chromium = findChromium();
  if (chromium !== undefined && (await showAppWindow(chromium, url, stop))) onClosed();
  else showInDefaultBrowser(url);
}

/** Node has no event for sleep, so it is noticed on waking. */
function watchForSleep(onWake: () => void): NodeJS.Timeout {
  let last = Date.now();
  return setInterval(() => {
    if (Date.now() - last > SLEEP_GAP_MS) onWake();
    last = Date.now();
  }, 1_000);
}

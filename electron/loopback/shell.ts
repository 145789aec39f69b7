import { once } from 'node:events';
import type { Host } from '../host/host.ts';
import type { StaticFile } from '../pages.ts';
import { findChromium } from './browsers.ts';
import { startLoopback } from './server.ts';
import { showAppWindow, showInDefaultBrowser } from './window.ts';

/** How long a page may be away, as in a reload, before its window counts as closed. */
const RELOAD_GRACE_MS = 5_000;
/** How long a browser that has handed over to another process may take to show the page. */
const RELAUNCH_GRACE_MS = 20_000;
/** A timer that is this late has been asleep with the computer. */
const SLEEP_GAP_MS = 10_000;

export interface LoopbackLaunch {
  /** Called once the browser has been started, so that the two start side by side. */
  startHost: () => Promise<Host>;
  pages: Map<string, StaticFile>;
  /** False leaves it to the user to open the address, and serves until `stop`. */
  open: boolean;
  announce: (url: string) => void;
  stop: AbortSignal;
}

/** Runs the loopback window until it is closed or `stop` fires, then closes the host. */
export async function runLoopback({ startHost, pages, open, announce, stop }: LoopbackLaunch): Promise<void> {
  const closed = new AbortController();
  const over = AbortSignal.any([stop, closed.signal]);
  const hostStarted = Promise.withResolvers<void>();
  let host: Host | undefined;
  let windows = 0;
  let hasConnected = false;
  let grace: NodeJS.Timeout | undefined;

  function closeAfter(ms: number): void {
    grace = setTimeout(() => closed.abort(), ms).unref();
  }

  // A browser may end its first process and go on in another, so its exit counts only once its page has gone too.
  function onBrowserExit(): void {
    if (!hasConnected) closeAfter(RELAUNCH_GRACE_MS);
    else if (windows === 0) closed.abort();
  }

  const loopback = await startLoopback(
    pages,
    (wire) => {
      windows += 1;
      hasConnected = true;
      clearTimeout(grace);
      wire.onClose(() => {
        windows -= 1;
        if (open && windows === 0) closeAfter(RELOAD_GRACE_MS);
      });
      host!.connect(wire);
    },
    hostStarted.promise,
  );
  const window = open && !over.aborted ? showWindow(loopback.url, over, onBrowserExit) : undefined;
  const sleepWatch = watchForSleep(() => host?.suspend());
  try {
    host = await startHost();
    hostStarted.resolve();
    announce(loopback.url);
    if (!over.aborted) await once(over, 'abort');
  } finally {
    closed.abort();
    clearInterval(sleepWatch);
    host?.close();
    loopback.close();
    await window;
  }
}

async function showWindow(url: string, stop: AbortSignal, onExit: () => void): Promise<void> {
  const chromium = findChromium();
  if (chromium === undefined || !(await showAppWindow(chromium, url, stop, onExit))) showInDefaultBrowser(url);
}

/** Node has no event for sleep, so it is noticed on waking. */
function watchForSleep(onWake: () => void): NodeJS.Timeout {
  let last = Date.now();
  return setInterval(() => {
    if (Date.now() - last > SLEEP_GAP_MS) onWake();
    last = Date.now();
  }, 1_000);
}

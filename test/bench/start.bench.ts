// From starting the built program to the first paint of a start screen on which a day can be started. The real launcher
// starts the browser, on a fresh profile. The baseline is the same browser, started the same way, on a one-word page.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { chromium } from '@playwright/test';
import { findTestBrowser } from '../../build/test-browser.ts';
import { startLoopback } from '../../electron/loopback/server.ts';
import { showAppWindow } from '../../electron/loopback/window.ts';
import { BIN } from '../support/host-process.ts';
import { percentile, report } from './harness.ts';

const RUNS = 7;
/** The page records its own paint, so it is asked only when asking can no longer slow it. */
const LEFT_ALONE_MS = 3_000;
const TRIES = 10;

if (process.platform === 'win32') {
  console.log('          not measured: it needs a POSIX shell');
  process.exit();
}

/** Starts a browser by way of a script that adds two flags, and gives the time until `text` was first painted. */
async function timeToPaint(text: string, start: (browser: string, dir: string, stop: AbortSignal) => Promise<unknown>) {
  const dir = mkdtempSync(join(tmpdir(), 'specialist-post-'));
  const script = join(dir, 'browser');
  const lines = ['#!/bin/sh', 'exec "$TEST_BROWSER" --headless --remote-debugging-port=0 "$@" 2> "$0.log"', ''];
  writeFileSync(script, lines.join('\n'), { mode: 0o755 });
  const stop = new AbortController();
  const startedAt = Date.now();
  const running = start(script, dir, stop.signal);
  try {
    let address: string | undefined;
    for (let tries = 0; address === undefined; tries++) {
      if (tries === TRIES) throw new Error('The browser did not start.');
      await setTimeout(LEFT_ALONE_MS);
      const log = existsSync(`${script}.log`) ? readFileSync(`${script}.log`, 'utf8') : '';
      address = /ws:\/\/127\.0\.0\.1:\S+/.exec(log)?.[0];
    }
    await using browser = await chromium.connectOverCDP(address);
    const context = browser.contexts()[0]!;
    const page = context.pages()[0] ?? (await context.waitForEvent('page'));
    await page.getByRole('button', { name: text, disabled: false }).waitFor();
    const paintedAt = await page.waitForFunction(
      () => performance.timeOrigin + (performance.getEntriesByName('first-contentful-paint')[0]?.startTime ?? NaN),
    );
    return (await paintedAt.jsonValue()) - startedAt;
  } finally {
    stop.abort();
    await running;
    rmSync(dir, { recursive: true, maxRetries: 5 });
  }
}

function app() {
  return timeToPaint('Start the day', (browser, dir, stop) => {
    const env = { ...process.env, SPECIALIST_POST_BROWSER: browser, SPECIALIST_POST_DATA: join(dir, 'data') };
    const child = spawn(process.execPath, [BIN, '--browser'], { env, stdio: ['ignore', 'ignore', 'inherit'] });
    stop.addEventListener('abort', () => child.kill());
    return once(child, 'exit');
  });
}

process.env.TEST_BROWSER = findTestBrowser();
const page = { headers: { 'Content-Type': 'text/html' }, body: Buffer.from('<button>Bare</button>') };
const server = await startLoopback(new Map([['', page]]), () => {});
const bare = () => timeToPaint('Bare', (browser, _dir, stop) => showAppWindow(browser, server.url, stop, () => {}));

const [apps, bares]: [number[], number[]] = [[], []];
while (apps.length < RUNS) {
  bares.push(await bare());
  apps.push(await app());
}
server.close();

const [whole, alone] = [percentile(apps, 50), percentile(bares, 50)];
report({
  what: `start to a usable start screen, median of ${RUNS}`,
  value: whole,
  unit: 'ms',
  baseline: { what: 'the browser alone', value: alone },
  target: { atMost: 2_000 },
});
report({ what: "beyond the browser's own time", value: whole - alone, unit: 'ms', target: { atMost: 600 } });

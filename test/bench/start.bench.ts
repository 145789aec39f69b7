// From starting the built program to a start screen on which a day can be started, in the loopback window.
// The browser is started afresh each time, after the address is printed, as the launcher does it.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { testBrowserOptions } from '../../build/test-browser.ts';
import { startHost } from '../support/host-process.ts';
import { percentile, report } from './harness.ts';

const RUNS = 7;

/** In the page, a frame at a time: a locator would add its own script's start-up and its polling to the figure. */
function paintedStartButton() {
  return new Promise((resolve) => {
    const look = () => {
      const isThere = [...document.querySelectorAll('button:enabled')].some(
        (button) => button.textContent === 'Start the day',
      );
      if (isThere) setTimeout(resolve);
      else requestAnimationFrame(look);
    };
    requestAnimationFrame(look);
  });
}

async function startOnce() {
  const dataDir = mkdtempSync(join(tmpdir(), 'specialist-post-'));
  const start = performance.now();
  const host = await startHost(dataDir);
  const listening = performance.now();
  const browser = await chromium.launch(testBrowserOptions());
  try {
    const page = await browser.newPage();
    const blank = performance.now();
    await page.goto(host.url, { waitUntil: 'commit' });
    await page.evaluate(paintedStartButton);
    return { whole: performance.now() - start, host: listening - start, browser: blank - listening };
  } finally {
    await browser.close();
    await host.stop();
    rmSync(dataDir, { recursive: true });
  }
}

const runs: Awaited<ReturnType<typeof startOnce>>[] = [];
while (runs.length < RUNS) runs.push(await startOnce());
const median = (part: 'whole' | 'host' | 'browser') =>
  percentile(
    runs.map((run) => run[part]),
    50,
  );

report({
  what: `start to a usable start screen, median of ${RUNS}`,
  value: median('whole'),
  unit: 'ms',
  baseline: { what: 'the browser alone, to a blank page', value: median('browser') },
  target: { atMost: 2_000 },
});
report({ what: 'of which the host, to its address', value: median('host'), unit: 'ms' });

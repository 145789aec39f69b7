// Listing a library of 500 days through the host, as the window asks for it.
import { copyFileSync, mkdtempSync, rmSync, utimesSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { makeDay, sourceFromPlan } from '../../db/day/make.ts';
import { Library } from '../../db/library.ts';
import { windowAt } from '../days/hosts.ts';
import { SHORT_PLAN } from '../days/support.ts';
import { startHost } from '../support/host-process.ts';
import { elapsedMs, medianOf, report } from './harness.ts';

const DAYS = 500;
const RUNS = 5;

const dataDir = mkdtempSync(join(tmpdir(), 'specialist-post-'));
const library = new Library(dataDir);
const original = join(dataDir, 'original.postday');
makeDay(original, sourceFromPlan(SHORT_PLAN, { date: null }), { traded: true });
for (let count = 1; count <= DAYS; count++) {
  const path = library.pathOf(`${count}.postday`);
  copyFileSync(original, path);
  const hoursAgo = new Date(Date.now() - count * 3_600_000);
  utimesSync(path, hoursAgo, hoursAgo);
}

/** A new host's first listing, and the longest that another request waited meanwhile. */
async function listOnce() {
  const host = await startHost(dataDir);
  try {
    const { request } = await windowAt(host.url);
    await request('settings.get', {});
    const state = { isListed: false, longestWait: 0 };
    const listing = elapsedMs(async () => {
      const cards = await request('library.list', {}).finally(() => (state.isListed = true));
      if (cards.filter(({ day }) => day).length !== DAYS) throw new Error('Not every day was listed.');
    });
    while (!state.isListed)
      state.longestWait = Math.max(state.longestWait, await elapsedMs(() => request('settings.get', {})));
    return { listing: await listing, longestWait: state.longestWait };
  } finally {
    await host.stop();
  }
}

try {
  const unseen = await listOnce();
  report({
    what: `listing ${DAYS} days just after a start, median of ${RUNS}`,
    value: await medianOf(RUNS, async () => (await listOnce()).listing),
    unit: 'ms',
    target: { atMost: 100 },
  });
  report({ what: 'the one listing when none has been seen before', value: unseen.listing, unit: 'ms' });
  report({
    what: 'longest wait of another request during that',
    value: unseen.longestWait,
    unit: 'ms',
    target: { atMost: 100 },
  });
} finally {
  rmSync(dataDir, { recursive: true });
}

// Vendors' data cannot be shipped, so these run only where a copy lies beside the project.
import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { PACKAGE_ROOT } from '../../electron/paths.ts';
import { imported, traded, tradedWithWorld } from './support.ts';

const DATA = process.env.SPECIALIST_POST_SAMPLES ?? join(PACKAGE_ROOT, '../shared/data');
const GOOG = 'lobster/GOOG_2012-06-21_34200000_57600000';
const IBM = 'tables/ibm-1990-91.txt';
/** The TAQ days take ten seconds each to trade whole. */
const FIRST_LINES = 4000;

function filesAt(paths: string[], limit?: number) {
  const head = (path: string) => readFileSync(join(DATA, path), 'utf8').split('\n', limit).join('\n');
  return Object.fromEntries(paths.map((path) => [basename(path), head(path)]));
}

describe.skipIf(!existsSync(DATA))('recorded days (skipped without the sample data)', { timeout: 60_000 }, () => {
  test.each([
    [
      'GOOG',
      [`${GOOG}_orderbook_1.csv`, `${GOOG}_message_1.csv`],
      undefined,
      {},
      { rows: 98_964, recorded: { trades: 11_678 } },
    ],
    ['GOOG with no book', [`${GOOG}_message_1.csv`], FIRST_LINES, {}, { symbol: 'GOOG', date: '2012-06-21' }],
    ['AAPL', ['lobster/AAPL_2012-06-21_34200000_37800000_message_50.csv'], undefined, {}, { rows: 91_997 }],
    [
      'TAQ of 2008',
      ['taq/XXX_2008-01-04_trades.csv', 'taq/XXX_2008-01-04_quotes.csv'],
      FIRST_LINES,
      {},
      { skipped: { 'zero-price': 4 } },
    ],
    [
      'TAQ of 2018',
      ['taq/XXX_2018-01-02_03_quotes.csv', 'taq/XXX_2018-01-02_03_trades.csv'],
      FIRST_LINES,
      {},
      { increment: 10_000 },
    ],
    ['IBM', [IBM], undefined, { date: '1991-01-17' }, { rows: 60_328, increment: 125_000, recorded: { trades: 2221 } }],
    ['Boeing', ['tables/taq-td-ba12012008.txt'], FIRST_LINES, {}, { date: null, used: FIRST_LINES - 1 }],
    ['Caterpillar', ['tables/taq-cat-t-jan042010.txt'], FIRST_LINES, {}, { date: '2010-01-04', used: FIRST_LINES - 1 }],
  ])('%s trades to the recorded VWAP and volume', async (_, paths, limit, choices, expected) => {
    const day = await imported(filesAt(paths, limit), choices);
    expect(day).toMatchObject(expected);
    const { vwap, volume, autoEx } = traded(day);
    expect(Math.abs(Number(vwap) / Number(day.recorded.vwap) - 1)).toBeLessThan(0.001);
    expect(Math.abs(volume / day.recorded.volume - 1)).toBeLessThan(0.1);
    expect(autoEx).toBeGreaterThan(0);

    const reacting = tradedWithWorld(day);
    expect(Math.abs(Number(reacting.vwap) / Number(day.recorded.vwap) - 1)).toBeLessThan(0.002);
    expect(reacting.volume / day.recorded.volume).toBeGreaterThan(0.8);
    expect(reacting.volume / day.recorded.volume).toBeLessThan(1.25);
  });

  test('a quarter of an hour of GOOG, thinned, keeps its volume at a pace that can be worked', async () => {
    const files = filesAt([`${GOOG}_orderbook_1.csv`, `${GOOG}_message_1.csv`]);
    const day = await imported(files, { from: 36_000_000, to: 36_900_000, thin: true });
    const instants = new Set(day.flow.map(({ at }) => Math.round(at / 1000)));
    expect(day.recorded.trades).toBe(471);
    expect(instants.size).toBeLessThan(900 / 4);
    expect(traded(day).volume / day.recorded.volume).toBeCloseTo(1, 1);
  });
});

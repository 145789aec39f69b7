// Whole imports, from the file to the finished day, of made-up data in each format.
import { closeSync, mkdtempSync, openSync, rmSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { CLOSING_BELL, OPENING_BELL, timeText } from '../../core/exchange/market/time.ts';
import { importDay } from '../../db/import/import-day.ts';
import { elapsedMs, medianOf, peakMemoryMb, report } from './harness.ts';

const ROWS = 100_000;
const random = xoroshiro128plus(1);
const draw = (low: number, high: number) => uniformInt(random, low, high);
const dollars = (cents: number) => (cents / 100).toFixed(2);

/** Times spread over the day, and a bid in cents that wanders. */
function* scan(rows: number) {
  for (let row = 0, bid = 5000; row < rows; row++) {
    if (draw(0, 9) === 0) bid = Math.max(1000, bid + draw(-1, 1));
    yield { row, bid, at: OPENING_BELL + Math.floor((row * (CLOSING_BELL - OPENING_BELL)) / rows) };
  }
}

/** Each format yields its lines, with the number of the file that each is for. */
type Format = (rows: number) => Generator<[file: number, line: string]>;

const taq: Format = function* (rows) {
  yield [0, 'DATE,TIME_M,EX,SYM_ROOT,TR_SCOND,SIZE,PRICE,TR_CORR'];
  yield [1, 'DATE,TIME_M,EX,BID,BIDSIZ,ASK,ASKSIZ,SYM_ROOT'];
  for (const { row, at, bid } of scan(rows)) {
    const start = `20020314,${timeText(at)},${'NNPT'[draw(0, 3)]}`;
    if (row % 3 === 0) yield [0, `${start},ACME,,${draw(1, 900)},${dollars(bid + draw(0, 2))},00`];
    else yield [1, `${start},${dollars(bid)},${draw(1, 20)},${dollars(bid + 2)},${draw(1, 20)},ACME`];
  }
};

const table: Format = function* (rows) {
  yield [0, 'time price size'];
  for (const { at, bid } of scan(rows)) yield [0, `${timeText(at)} ${dollars(bid + draw(0, 1))} ${draw(1, 9) * 100}`];
};

const lobster: Format = function* (rows) {
  const resting: string[] = [];
  for (const { row, at, bid } of scan(rows)) {
    if (resting.length > draw(0, 200)) {
      yield [0, `${at / 1000},${draw(0, 9) === 0 ? 4 : 3},${resting.shift()}`];
      continue;
    }
    const buys = draw(0, 1) === 1;
    resting.push(`${row},${draw(1, 500)},${(buys ? bid - draw(0, 9) : bid + draw(1, 10)) * 100},${buys ? 1 : -1}`);
    yield [0, `${at / 1000},1,${resting.at(-1)}`];
  }
};

const folder = mkdtempSync(join(tmpdir(), 'specialist-post-bench-'));

/** Line by line, so that making the files does not count in the peak of memory. */
function filesOf(format: Format, rows: number) {
  const files: { path: string; name: string; handle: number }[] = [];
  for (const [index, line] of format(rows)) {
    const path = join(folder, `${index}.csv`);
    files[index] ??= { path, name: path, handle: openSync(path, 'w') };
    writeSync(files[index].handle, `${line}\n`);
  }
  for (const { handle } of files) closeSync(handle);
  return files;
}

async function importMs(format: Format, rows: number, runs: number) {
  const files = filesOf(format, rows);
  const run = async () => {
    const result = await importDay(files, {}, { out: join(folder, 'day.postday'), force: true });
    if (result.rows !== rows || result.used < rows / 2)
      throw new Error(`Only ${result.used} of ${rows} rows were used.`);
  };
  return medianOf(runs, () => elapsedMs(run));
}

try {
  for (const [name, format] of Object.entries({
    'TAQ trades and quotes': taq,
    'a table of trades': table,
    LOBSTER: lobster,
  })) {
    const [small, large] = [await importMs(format, ROWS, 3), await importMs(format, ROWS * 10, 1)];
    report({ what: `Import, ${name}`, value: (ROWS * 1000) / small, unit: 'rows/s', target: { atLeast: 50_000 } });
    report({
      what: `Import, ${name}, 1,000,000 rows`,
      value: large,
      unit: 'ms',
      baseline: { what: '100,000 rows', value: small },
      target: { atMost: 12, times: true },
    });
  }
  report({
    what: 'Import, peak memory',
    value: peakMemoryMb(),
    unit: 'MB',
    target: { atMost: 1024 },
  });
} finally {
  rmSync(folder, { recursive: true, force: true });
}

// A good file is spoiled in the ways that once made a wrong day in silence.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BadInput } from '../../core/bad-input.ts';
import { HOUR, showTime } from '../../core/exchange/market/time.ts';
import type { ImportChoices } from '../../core/protocol/import.ts';
import { tempDir } from '../support/temp.ts';
import { dollars, imported, lines, madeDay, type MadeTrade } from './support.ts';

const RUNS = Number(process.env.FUZZ_RUNS ?? 60);
const DATE = '2019-03-12';

const good = fc.record({
  seed: fc.nat(),
  count: fc.integer({ min: 12, max: 120 }),
  cents: fc.integer({ min: 800, max: 20_000 }),
});
const heading = fc.constantFrom('Code', 'Kennung', 'x7', 'Name', 'col_5', 'Item', 'grp');
const row = ({ at, cents, size }: MadeTrade, date: string | null = DATE) =>
  `${date === null ? '' : `${date} `}${showTime(at)},${dollars(cents)},${size}`;
const table = (extra: string | null, rows: string[]) =>
  lines(`time,price,size${extra === null ? '' : `,${extra}`}`, ...rows);
const byTime = (rows: string[]) => rows.toSorted((a, b) => a.split(',')[0]!.localeCompare(b.split(',')[0]!));

/** Runs the property, and gives `same` for each file that made the clean file's day and `asked` for each that stopped. */
async function outcomes<Spoiling>(
  spoiling: fc.Arbitrary<Spoiling>,
  spoil: (trades: MadeTrade[], how: Spoiling) => [file: string, choices?: ImportChoices],
) {
  const [dir, seen] = [tempDir(), new Set<string>()];
  await fc.assert(
    fc.asyncProperty(good, spoiling, async ({ seed, count, cents }, how) => {
      const trades = madeDay(seed, count, cents);
      const [file, choices] = spoil(trades, how);
      const day = await imported(file, choices, dir).catch((error: unknown) => {
        if (error instanceof BadInput && /--\w|Add a/.test(error.message)) return null;
        throw error;
      });
      seen.add(day ? 'same' : 'asked');
      if (day)
        expect(day.tape).toEqual(trades.map((each) => ({ at: each.at, price: each.cents * 10_000, qty: each.size })));
    }),
    { seed: 17, numRuns: RUNS },
  );
  return [...seen].sort();
}

test('an unknown column that changes nothing raises no question', async () => {
  const values = fc.constantFrom<(index: number, trade: MadeTrade) => unknown>(
    (index) => index + 1000,
    (index) => (index * 7919) % 5,
    (index) => ['B', 'S'][(index * index) % 3 === 0 ? 0 : 1],
    (index) => ['NYSE', 'ARCA', 'BATS'][index % 3],
    (index) => ['', 'checked', 'late lunch'][index % 3],
    (_, { cents, size }) => dollars(cents * size),
    () => 'USD',
  );
  const seen = await outcomes(fc.tuple(heading, values), (trades, [name, value]) => [
    table(
      name,
      trades.map((each, index) => `${row(each)},${String(value(index, each))}`),
    ),
  ]);
  expect(seen).toEqual(['same']);
});

test('a second stock is never merged', async () => {
  const how = fc.record({
    name: heading,
    symbols: fc.constantFrom(['QRS', 'TUV'], ['F', 'T'], ['qrs', 'tuv'], ['10107', '14593'], ['Acme Corp', 'Bolt Inc']),
    ratio: fc.constantFrom(0.3, 0.9, 1.01, 1.06, 2),
    isMixed: fc.boolean(),
    isChosen: fc.boolean(),
  });
  const seen = await outcomes(how, (trades, { name, symbols: [own, other], ratio, isMixed, isChosen }) => {
    const second = madeDay(5, trades.length, Math.round(trades[0]!.cents * ratio) + 25);
    const rows = [...trades.map((each) => `${row(each)},${own}`), ...second.map((each) => `${row(each)},${other}`)];
    return [table(name, isMixed ? byTime(rows) : rows), isChosen ? { symbol: own } : {}];
  });
  expect(seen).toEqual(['asked', 'same']);
});

test('a second day is never merged', async () => {
  const days = fc.constantFrom(
    [DATE, '2019-03-13'],
    ['20190312', '20190313'],
    ['12MAR2019', '13MAR2019'],
    ['7', '8'],
    ['Tue', 'Wed'],
    ['', ''],
  );
  const seen = await outcomes(fc.tuple(heading, days, fc.boolean()), (trades, [name, [first, second], isChosen]) => {
    const next = madeDay(6, trades.length, trades.at(-1)!.cents);
    const rows = [
      ...trades.map((each) => `${row(each, null)},${first}`),
      ...next.map((each) => `${row(each, null)},${second}`),
    ];
    return [table(name, rows), isChosen ? { date: DATE } : {}];
  });
  expect(seen).toEqual(['asked', 'same']);
});

test('quote rows never become trades', async () => {
  const types = fc.constantFrom(
    ['TRADE', 'BID', 'ASK'],
    ['Last', 'BEST_BID', 'BEST_ASK'],
    ['T', 'B', 'A'],
    ['T', 'Q', 'Q'],
    ['', 'bid', 'offer'],
    ['execute', 'add', 'cancel'],
    ['2', '0', '1'],
    ['Umsatz', 'Geld', 'Brief'],
  );
  const name = fc.oneof(heading, fc.constantFrom('Type', 'action', 'Event Type', 'kind'));
  const seen = await outcomes(fc.tuple(name, types), (trades, [title, [trade, bid, ask]]) => [
    table(
      title,
      trades.flatMap((each) => [
        `${row({ ...each, cents: each.cents - 2, size: 12 })},${bid}`,
        `${row({ ...each, cents: each.cents + 1, size: 30 })},${ask}`,
        `${row(each)},${trade}`,
      ]),
    ),
  ]);
  expect(seen).toEqual(['asked', 'same']);
});

test('a shifted zone is read from its mark, or asked about', async () => {
  const how = fc.tuple(
    fc.constantFrom(-7, -6, -5, -3, 0, 1, 2, 5.5, 8, 9),
    fc.constantFrom('none', 'heading', 'column', 'flag'),
  );
  const seen = await outcomes(how, (trades, [offset, mark]) => {
    const zone = `${offset < 0 ? '-' : '+'}${showTime(Math.abs(offset) * HOUR).slice(0, 5)}`;
    const rows = trades.map((each) => {
      const there = new Date(Date.parse(DATE) + each.at + (4 + offset) * HOUR).toISOString();
      return `${row({ ...each, at: Date.parse(there) % (24 * HOUR) }, there.slice(0, 10))}${mark === 'column' ? `,${zone}` : ''}`;
    });
    const file = table(mark === 'column' ? 'UTC offset' : null, rows);
    return [mark === 'heading' ? file.replace('time', `Time (UTC${zone})`) : file, mark === 'flag' ? { zone } : {}];
  });
  expect(seen).toEqual(['asked', 'same']);
});

// Small invented files in vendors' layouts, each of which was once misread or refused. Their values are model-worked.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { imported, traded } from './support.ts';

interface Case {
  recorded?: object;
  date?: string;
  with?: string;
  flags?: [string, string];
  asks?: string;
  refused?: string;
}

const read = (name: string) => readFileSync(join(import.meta.dirname, 'cases', name));
const CASES = JSON.parse(read('expected.json').toString()) as Record<string, Case>;

function importCase(name: string, flags?: [string, string]) {
  const names = [name, CASES[name]!.with ?? []].flat();
  const [flag = '', value = ''] = flags ?? [];
  const choices: Record<string, object> = {
    '--columns': { columns: [value.split(',')] },
    '--price-scale': { priceScale: Number(value) },
    '--symbol': { symbol: value },
    '--zone': { zone: value },
  };
  return imported(Object.fromEntries(names.map((each) => [each, read(each)])), choices[flag]);
}

const cases = (has: keyof Case) => Object.entries(CASES).filter(([, each]) => each[has]);

test.each(cases('recorded'))('%s gives its recorded figures', async (name, { recorded, date, flags }) => {
  expect(await importCase(name, flags)).toMatchObject({ recorded, ...(date && { date }) });
});

test.each([...cases('asks'), ...cases('refused')])('%s stops, and says why', async (name, { asks, refused }) => {
  await expect(importCase(name)).rejects.toThrow((asks ?? refused)!);
});

test.each([
  ['big-lots-quotes.csv', 15_300],
  ['wrds-nbbo-quotes.csv', 500],
  // Forty shares, made up to a round lot.
  ['odd-shares-quotes.csv', 100],
  ['bid-ask-rows-as-trades.csv', 4000],
])('the first bid in %s is for %d shares', async (name, shares) => {
  const orders = (await importCase(name)).flow.filter((command) => command.do === 'order');
  const first = orders.filter(({ at, side, price }) => at <= 34_205_000 && side === 'buy' && price === 40_060_000);
  expect(first.reduce((sum, { qty }) => sum + qty, 0)).toBe(shares);
});

test('halt quotes halt the post until just before the next trade, and nothing rests at their prices', async () => {
  const day = await importCase('dtaq-halt-quotes.csv');
  expect(day.flow.filter((command) => command.do === 'halt')).toMatchObject([{ at: 36_600_000, until: 37_238_000 }]);
  expect(day.flow.filter((command) => command.do === 'order' && command.price! < 39_500_000)).toEqual([]);
  expect(traded(day)).toMatchObject({ volume: 8800, close: '40.19' });
});

test('the trade after the bell is the close at the post too, and its orders are in early', async () => {
  const day = await importCase('taq-close-after-bell.csv');
  const onClose = day.flow.filter((command) => command.do === 'order' && command.tif === 'close');
  expect(onClose).toMatchObject([
    { side: 'buy', at: day.setup.startsAt },
    { side: 'sell', at: day.setup.startsAt },
  ]);
  expect(traded(day)).toMatchObject(day.recorded);
});

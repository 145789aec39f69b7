import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { expect, test } from 'vitest';
import type { Command } from '../../core/exchange/engine/commands.ts';
import { parseTime } from '../../core/exchange/market/time.ts';
import { BOOK, imported, lines, MESSAGES, QUOTES, traded, TRADES } from './support.ts';

const orders = (flow: Command[]) => flow.filter((command) => command.do === 'order');
const incoming = (flow: Command[]) =>
  orders(flow)
    .filter(({ tif, price }) => tif === 'ioc' || price === undefined)
    .map(({ side, qty, price, type }) =>
      `${side} ${qty} ${price === undefined ? 'market' : price / 1e6} ${type ?? ''}`.trim(),
    );
const entered = (flow: Command[], side: string, price: number, at: string) =>
  orders(flow)
    .filter((order) => order.side === side && order.price === price && order.at === parseTime(at))
    .reduce((sum, { qty }) => sum + qty, 0);
const priced = (prices: string[], date: string | null) =>
  imported(lines('time,price,size', ...prices.map((price) => `10:00:00,${price},100`)), date ? { date } : {});

test('TAQ: every row is accounted for', async () => {
  const { rows, used, skipped, recorded } = await imported([QUOTES, TRADES]);
  expect({ rows, used, skipped, recorded }).toEqual({
    rows: 15,
    used: 8,
    skipped: {
      'outside-hours': 2,
      'zero-price': 1,
      correction: 1,
      'official-price': 1,
      'crossed-quote': 1,
      'not-firm': 1,
    },
    recorded: { trades: 4, volume: 15_200, vwap: '20.099145', close: '20.09' },
  });
});

test("TAQ: the NYSE's quotes rest, the others' are the ITS market, and trades are incoming orders", async () => {
  const { flow, setup } = await imported([TRADES, QUOTES]);
  expect(setup).toMatchObject({
    opensAt: parseTime('09:30:04'),
    stocks: [{ symbol: 'ACME', last: 20_100_000, open: false }],
  });
  expect(entered(flow, 'sell', 20_130_000, '09:30:27')).toBe(1200);
  expect(flow.findLast((command) => command.do === 'away')).toMatchObject({
    bid: 20_070_000,
    bidSize: 100,
    offer: 20_150_000,
    offerSize: 300,
  });
  expect(incoming(flow)).toEqual([
    'buy 12000 market',
    'buy 500 20.12 auto-ex',
    'sell 200 20.11 auto-ex',
    'sell 2500 20.09',
  ]);
});

test('LOBSTER: odd lots are bunched, one sweep is one order, and a hidden order appears on the increment', async () => {
  const { flow, recorded, skipped } = await imported(MESSAGES);
  expect(recorded).toEqual({ trades: 4, volume: 400, vwap: '20.115', close: '20.115' });
  expect(skipped).toEqual({ 'unknown-order': 1 });
  expect(entered(flow, 'buy', 20_110_000, '09:30:02')).toBe(0);
  expect(entered(flow, 'buy', 20_110_000, '09:30:03')).toBe(100);
  expect(incoming(flow)).toEqual(['buy 100 market', 'sell 100 20.11 auto-ex', 'buy 200 20.12 auto-ex']);
  const first = orders(flow)[0]!;
  expect(flow).toContainEqual({ do: 'cancel', stock: 'XYZ', at: parseTime('09:30:04'), order: first.id, qty: 100 });
});

test('LOBSTER: the book file supplies the orders that were there before, and the name the day and stock', async () => {
  const name = 'ACME_2012-06-21_34200000_34260000';
  const day = await imported({ [`${name}_message_2.csv`]: MESSAGES, [`${name}_orderbook_2.csv`]: BOOK });
  expect(day).toMatchObject({ symbol: 'ACME', date: '2012-06-21', rows: 22, used: 22 });
  expect(entered(day.flow, 'sell', 20_150_000, '09:30:00.100')).toBe(900);
  expect(entered(day.flow, 'buy', 20_090_000, '09:30:00.100')).toBe(700);
});

test('LOBSTER: a halt lasts until trading resumes', async () => {
  const halt = lines('34300,7,0,0,-1,-1', '34500,7,0,0,0,-1', '34600,7,0,0,1,-1', '34700,4,11,100,201000,1');
  const day = await imported(MESSAGES + halt);
  const { flow, used } = day;
  expect(used).toBe(14);
  expect(traded(day)).toMatchObject({ volume: 500, close: '20.1' });
  expect(flow.filter((command) => command.do === 'halt')).toMatchObject([{ at: 34_300_000, until: 34_600_000 }]);
});

test('trades at the closing bell come in before it', async () => {
  const { flow, setup } = await imported(
    lines('time,price,size', '15:00:00,20.10,100', '16:00:00,20.11,200', '16:00:00,20.12,300'),
  );
  expect(incoming(flow)).toHaveLength(3);
  expect(setup.closesAt).toBe(parseTime('16:00'));
  expect(flow.at(-1)!.at).toBeLessThan(setup.closesAt);
});

test('a price that jumps about in one second trades no more than was recorded', async () => {
  const prices = ['20.10', '20.60', '19.70', '20.55', '20.56', '19.65', '20.10'];
  const day = await imported(lines('time,price,size', ...prices.map((price) => `10:00:00.5,${price},300`)));
  expect(traded(day)).toMatchObject(day.recorded);
});

test('the seed changes what is invented, and nothing that is recorded', async () => {
  const [one, two] = [await imported(TRADES, { seed: 1 }), await imported(TRADES, { seed: 2 })];
  expect(two.flow).not.toEqual(one.flow);
  expect(two.tape).toEqual(one.tape);
});

test.each([
  [['20.125', '20.25'], null, 125_000],
  [['20.0625', '20.25'], null, 62_500],
  [['20.0313', '20.0625'], '1999-03-01', 31_250],
  [['20.12', '20.37', '20.50'], '1995-03-01', 125_000],
  [['20.06', '20.19', '20.25'], '1999-03-01', 62_500],
  [['20.12', '20.37', '20.50'], '2005-03-01', 10_000],
  [['20.25', '20.50'], null, 10_000],
  [['20.12', '20.125', '20.13'], null, 10_000],
  [['0.4512', '0.4533'], null, 100],
])('prices %s on %s trade in steps of %d millionths', async (prices, date, increment) => {
  expect((await priced(prices, date)).increment).toBe(increment);
});

test.each([
  ['trades alone', 0],
  ['quotes on each row', 1],
  ['a file of quotes', 2],
])('a thin, cheap stock that gaps between trades keeps to its record: %s', async (_, form) => {
  const random = xoroshiro128plus(7);
  let cents = 500;
  const rows = Array.from({ length: 200 }, (_row, minute) => {
    cents = Math.max(100, cents + uniformInt(random, -9, 9));
    const [bid, ask] = [(cents / 100).toFixed(2), ((cents + 2) / 100).toFixed(2)];
    const at = 34_200 + minute * 60;
    return {
      at,
      quote: `${bid},${ask}`,
      trade: `${uniformInt(random, 0, 1) ? bid : ask},${uniformInt(random, 1, 15) * 100}`,
    };
  });
  const trades = lines('time,price,size', ...rows.map(({ at, trade }) => `${at + 30},${trade}`));
  const files = [
    [trades],
    [lines('time,price,size,bid,ask', ...rows.map(({ at, trade, quote }) => `${at + 30},${trade},${quote}`))],
    [trades, lines('time,bid,ask', ...rows.map(({ at, quote }) => `${at},${quote}`))],
  ];
  const day = await imported(files[form]!);
  const { vwap, volume } = traded(day);
  expect(Number(vwap) / Number(day.recorded.vwap)).toBeCloseTo(1, 3);
  // He deals for himself in the gaps, which adds a little.
  expect(Math.abs(volume / day.recorded.volume - 1)).toBeLessThan(0.15);
});

import { expect, test } from 'vitest';
import { MINUTE, parseTime, showTime } from '../../core/exchange/market/time.ts';
import { accountOf, BOOK, dollars, imported, lines, madeDay, MESSAGES, QUOTES, traded, TRADES } from './support.ts';

const at = (text: string) => parseTime(text)!;
const BUSY = lines(
  'time,price,size',
  ...madeDay(4, 3000, 9000, 21 * MINUTE).map((each) => `${showTime(each.at)},${dollars(each.cents)},${each.size}`),
);

/** The shares at each price that are there for the opening. */
function openingBook({ flow, setup }: Awaited<ReturnType<typeof imported>>) {
  const book: Record<string, number> = {};
  for (const order of flow) {
    if (order.do !== 'order' || order.price === undefined || order.at >= setup.opensAt) continue;
    const level = `${order.side} ${order.price / 1e6}`;
    book[level] = (book[level] ?? 0) + order.qty;
  }
  return book;
}

test('a range keeps its own trades, and the quotes that stood when it began', async () => {
  const day = await imported([TRADES, QUOTES], { from: at('09:31'), to: at('09:31:20') });
  expect(day).toMatchObject({
    rows: 15,
    used: 4,
    skipped: { 'outside-range': 4 },
    recorded: { trades: 1, volume: 200 },
  });
  expect(day.setup).toMatchObject({ opensAt: at('09:31:02'), closesAt: at('09:31:20') });
  expect(openingBook(day)).toMatchObject({ 'buy 20.09': 3000, 'sell 20.13': 1200 });
});

test.each([false, true])(
  'a range of LOBSTER starts from the book that the earlier messages left (thinned: %s)',
  async (thin) => {
    const day = await imported([MESSAGES, BOOK], { from: at('09:30:05'), thin });
    expect(day).toMatchObject({ rows: 22, used: 10, skipped: { 'outside-range': 12 }, recorded: { trades: 3 } });
    expect(openingBook(day)).toMatchObject({ 'buy 20.1': 200, 'buy 20.09': 700, 'sell 20.12': 400, 'sell 20.15': 900 });
  },
);

test('a range with no trades is put to the user', async () => {
  await expect(imported(TRADES, { from: at('11:00') })).rejects.toThrow(/They run from 09:30:04 to 09:31:30.*--from/);
  await expect(imported(TRADES, { from: at('11:00'), to: at('10:00') })).rejects.toThrow('is empty');
});

test('a busy day says so, and thinned it has an order every 8 to 10 seconds and few changes between', async () => {
  const [whole, thin] = [await accountOf(BUSY), await accountOf(BUSY, { thin: true })];
  expect(whole.pace).toMatchObject({ isBusy: true, orders: 2999 });
  expect(whole.remarks[0]).toContain('more than one person can work');
  expect(thin.recorded).toEqual(whole.recorded);
  expect(thin.pace.isBusy).toBe(false);
  expect(thin.pace.secondsBetweenOrders).toBeGreaterThanOrEqual(8);
  expect(thin.pace.secondsBetweenOrders).toBeLessThanOrEqual(10);
  expect(thin.pace.bookChanges / thin.pace.orders).toBeLessThan(8);
});

test('a thinned day keeps the volume, the average price, the high, the low and the close', async () => {
  const day = await imported(BUSY, { thin: true });
  const prices = day.tape.map(({ price }) => price / 1e6);
  const totals = traded(day);
  expect(day.tape).toHaveLength(3000);
  const limits = day.flow.flatMap((command) =>
    command.do === 'order' && command.tif === 'ioc' ? [command.price! / 1e6] : [],
  );
  expect([Math.min(...limits), Math.max(...limits)]).toEqual([Math.min(...prices), Math.max(...prices)]);
  expect(totals.close).toBe(day.recorded.close);
  expect(totals.volume / day.recorded.volume).toBeCloseTo(1, 2);
  expect(Number(totals.vwap) / Number(day.recorded.vwap)).toBeCloseTo(1, 4);
});

test('a thinned day keeps its halt', async () => {
  const halt = lines('34300,7,0,0,-1,-1', '34600,7,0,0,1,-1', '34700,4,11,100,201000,1');
  const { flow } = await imported(MESSAGES + halt, { thin: true });
  expect(flow.filter((command) => command.do === 'halt')).toMatchObject([{ at: 34_300_000, until: 34_600_000 }]);
});

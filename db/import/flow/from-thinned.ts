// Order flow for a thinned day. The book changes once between orders, and only as much as it must.
import { MAX_PRICE, onIncrement, type Price } from '../../../core/exchange/market/price.ts';
import { improved, opposite, SIDES, type Side } from '../../../core/exchange/market/side.ts';
import { ROUND_LOT } from '../../../core/exchange/market/terms.ts';
import type { Time } from '../../../core/exchange/market/time.ts';
import { homeVenue, median, NO_TOP, type Quotes, type Top, type Trades } from '../records.ts';
import { FlowBuilder } from './flow-builder.ts';
import type { Schedule } from './schedule.ts';

const [FEWEST_LEVELS, MOST_LEVELS] = [2, 6];
/** Of an invented quote, in ticks. */
const INVENTED_SPREAD = 2;

/** The recorded book at a time, best first. It is asked in time order. */
export type BookAt = (at: Time, levels: number) => Record<Side, { price: Price; shares: number }[]>;

/** From the home market's quotes. */
export function quotedBook(quotes: Quotes, increment: Price): BookAt {
  const [home, times, venues] = [homeVenue(quotes), quotes.column('at'), quotes.column('venue')];
  let [next, last] = [0, -1];
  return (at) => {
    for (; times[next]! <= at; next++) if (venues[next] === home) last = next;
    return levelsOf(last < 0 ? NO_TOP : quotes.get(last), increment);
  };
}

function levelsOf({ bid, bidSize, ask, askSize }: Top, increment: Price): ReturnType<BookAt> {
  const level = (price: number, shares: number): ReturnType<BookAt>[Side] =>
    price === 0 ? [] : [{ price: onIncrement(price, increment), shares }];
  return { buy: level(bid, bidSize), sell: level(ask, askSize) };
}

/** Yields the share that is done, after each order. */
export function* flowFromThinned(
  floor: FlowBuilder,
  orders: Trades,
  bookAt: BookAt,
  schedule: Schedule,
): Generator<number> {
  const { increment } = floor;
  const usualLots = Math.min(200, Math.max(3, Math.round(median(orders.column('size')) / ROUND_LOT)));
  const inventedSize = (): number => floor.draw(1, usualLots * 2) * ROUND_LOT;
  const behind = (side: Side, price: Price, ticks: number): Price =>
    Math.min(MAX_PRICE, onIncrement(improved(side, price, -ticks * increment), increment)) as Price;

  function keepDepth(side: Side, ticks: number): void {
    const prices = floor.prices(side);
    for (const far of prices.slice(MOST_LEVELS)) floor.show(side, far, 0);
    if (prices.length === 0 || prices.length >= FEWEST_LEVELS) return;
    floor.show(side, behind(side, prices.at(-1)!, floor.draw(ticks, ticks * 2)), inventedSize());
  }

  const opening = bookAt(schedule.opensAt - 1, MOST_LEVELS);
  for (const side of SIDES) for (const { price, shares } of opening[side]) floor.show(side, price, shares);

  for (const [row, slot] of schedule.slots.entries()) {
    const order = orders.get(row);
    const shares = floor.bunch(order.size);
    if (shares === 0) continue;
    const price = onIncrement(order.price, increment);
    const book = bookAt(order.at, 1);
    const { buy, sell } = book.buy[0] && book.sell[0] ? book : levelsOf(order, increment);
    const ticks =
      buy[0] && sell[0] ? Math.max(1, Math.round((sell[0].price - buy[0].price) / increment)) : INVENTED_SPREAD;
    const isJump = floor.isJump(price);
    const side = floor.sideTaken(price);
    const other = opposite(side);
    if (row > 0) floor.approach(floor.halfwayTo(slot), slot);
    if (isJump) {
      floor.moveTo(slot);
      floor.take(side, price, shares);
      floor.approach(slot + 1, schedule.slots[row + 1] ?? schedule.closesAt);
    }

    // With some to spare, the next order at this price needs no change at all.
    if (floor.sharesAt(side, price) < shares) floor.makeReady(side, price, (isJump ? 0 : shares) + inventedSize());
    else floor.clear(side, price);
    const best = floor.best(other);
    if (best === null || Math.abs(best - price) > 2 * ticks * increment) {
      const across = behind(other, price, ticks);
      if (across !== price) floor.show(other, across, inventedSize());
    }
    for (const each of SIDES) keepDepth(each, ticks);

    if (!isJump) {
      if (row > 0) floor.moveTo(slot);
      floor.take(side, price, shares);
      floor.moveTo(slot + 1);
    }
    yield row / orders.length;
  }
}

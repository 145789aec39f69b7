import type { Published } from '../../engine/events.ts';
import type { Stock } from '../../engine/state.ts';
import type { Turn } from '../../engine/turn.ts';
import { levelAt, oldestFirst, ordersAt } from '../../market/book.ts';
import { roundLots } from '../../market/order.ts';
import { ownQuoteId, shown } from '../../market/quote.ts';
import type { Sized } from '../../market/records.ts';
import type { Side } from '../../market/side.ts';
import type { QuoteMode } from '../../market/terms.ts';
import { enter, termsOf } from '../orders/enter.ts';
import { cancelRest, rest } from '../orders/place.ts';

/** Publishes the sides, recording which of the orders now resting there they reflect. */
export function publish(turn: Turn, sides: Record<Side, Sized | null>, mode: QuoteMode): void {
  turn.emit({ type: 'quoted', bid: reflect(turn, 'buy', sides.buy), offer: reflect(turn, 'sell', sides.sell), mode });
}

export function withdrawOwnQuotes(turn: Turn): void {
  const { ownQuotes } = turn.stock.book;
  if (ownQuotes.size > 0) for (const own of [...ownQuotes].sort(oldestFirst)) cancelRest(turn, own, 'requoted');
}

/** Size that the specialist quotes for himself rests like any order of his. */
export function restOwnQuote(turn: Turn, side: Side, { price, size }: Sized): void {
  const id = ownQuoteId(side, turn.stock.standing + 1);
  rest(turn, enter(turn, termsOf({ id, side, qty: size, price, from: 'specialist' })));
}

function reflect(turn: Turn, side: Side, wanted: Sized | null): Published | null {
  if (wanted === null) return null;
  const { stock } = turn;
  const { price, size } = wanted;
  const before = shown(stock, side);
  const unbroken = before?.price === price && before.size >= (turn.rulebook.xpress?.minShares ?? 0);
  const published: Published = {
    price,
    size,
    through: stock.standing,
    cap: null,
    since: unbroken ? before.since : turn.now,
  };
  reflectOldestFirst(stock, side, published);
  return published;
}

function reflectOldestFirst(stock: Stock, side: Side, published: Published): void {
  const level = levelAt(stock.book, side, published.price)!;
  if (published.size >= level.shares) return;
  let left = published.size;
  for (const order of ordersAt(level)) {
    const shares = roundLots(order.open, stock.lot);
    if (shares >= left) {
      published.through = order.standing;
      if (shares > left) published.cap = { order: order.id, shares: left };
      return;
    }
    left -= shares;
  }
}

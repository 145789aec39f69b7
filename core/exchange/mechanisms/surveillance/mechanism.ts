import { cite } from '../../engine/cite.ts';
import type { Mechanism } from '../../engine/rulebook.ts';
import type { Stock } from '../../engine/state.ts';
import type { Turn } from '../../engine/turn.ts';
import type { Order } from '../../market/order.ts';
import { shown } from '../../market/quote.ts';
import type { Sized } from '../../market/records.ts';
import { opposite, quoteWord, reaches, SIDES, type Side } from '../../market/side.ts';
import { mayTradeAt } from '../auction/queue.ts';
import { confirm, dutyTimer, watchDisplay } from './duties.ts';
import { watchTrade } from './trades.ts';

export const surveillance: Mechanism = {
  handlers: { confirm },
  beforeQuote: watchFirmQuote,
  afterTrade: watchTrade,
  afterCommand: watchDisplay,
  timers: dutyTimer,
};

/** Rule 60: a waiting order that is still owed this side of the quote. None is during a block, which moves the quote. */
export function orderOwedQuote(stock: Stock, side: Side): Order | undefined {
  const published = shown(stock, side);
  if (published === null || published.owed === 0 || stock.phase !== 'trading' || stock.crosses.length > 0)
    return undefined;
  return stock.book.aside.waiting.find(
    (order) =>
      order.side !== side && order.firmAt !== null && order.open >= stock.lot && mayTradeAt(stock, order, order.firmAt),
  );
}

function watchFirmQuote(turn: Turn, sides: Record<Side, Sized | null>): void {
  if (turn.stock.book.aside.waiting.length === 0) return;
  for (const side of SIDES) {
    const order = orderOwedQuote(turn.stock, side);
    const wanted = sides[side];
    if (order === undefined || (wanted !== null && reaches(opposite(side), order.firmAt, wanted.price))) continue;
    const firm = `${quoteWord(side)} of ${turn.show(order.firmAt!)}`;
    cite(
      turn,
      '60',
      order.id,
      `Order ${order.id} arrived against your firm ${firm}, and you quoted away before executing it.`,
    );
  }
}

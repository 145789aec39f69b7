// Whose turn it is among the orders that wait.
import type { Stock } from '../../engine/state.ts';
import { refuse, type Verdict } from '../../engine/turn.ts';
import { oldestFirst } from '../../market/book.ts';
import type { Order } from '../../market/order.ts';
import type { Price } from '../../market/price.ts';
import { betters, reaches, type Side } from '../../market/side.ts';
import { tickAfter, tickAllows } from '../../market/tick.ts';

/** eQPriority: an announced order is ahead of all others. */
export function isAnnounced(order: Order): boolean {
  return order.represented !== null && order.represented.firstFor !== null;
}

/** Market orders, then best price, then oldest; strictly oldest while an XPress order waits. */
export function ordinaryQueue(stock: Stock, side: Side): Order[] {
  const waiting = stock.book.aside.waiting.filter((order) => order.side === side && order.open >= stock.lot);
  if (waiting.length < 2 || waiting.some((order) => order.type === 'xpress')) return waiting;
  return waiting.sort((a, b) => {
    if (a.limit === b.limit) return oldestFirst(a, b);
    return a.limit === null || (b.limit !== null && betters(side, a.limit, b.limit)) ? -1 : 1;
  });
}

export function queueOf(stock: Stock, side: Side): Order[] {
  const queue = ordinaryQueue(stock, side);
  if (queue.length < 2 || !queue.some(isAnnounced)) return queue;
  const announced = queue.filter(isAnnounced).sort((a, b) => a.represented!.at - b.represented!.at);
  return [...announced, ...queue.filter((order) => !isAnnounced(order))];
}

/** Whether its limit and the tick let the order trade at this price now. */
export function mayTradeAt(stock: Stock, order: Order, price: Price): boolean {
  return reaches(order.side, order.limit, price) && tickAllows(order.restriction, tickAfter(stock, price));
}

/** An order ahead of this one that could have the price. One that could not holds nobody up. */
export function aheadOf(
  stock: Stock,
  order: Order,
  price: Price,
  queue: Order[] = queueOf(stock, order.side),
): Order | undefined {
  for (const other of queue) {
    if (other === order) return undefined;
    // A price owed to a stop is paid even past an order that is waiting for its tick, which could wait all day.
    if (order.guaranteed === price && other.restriction !== null) continue;
    if (mayTradeAt(stock, other, price)) return other;
  }
  return undefined;
}

export function checkTurn(stock: Stock, order: Order, price: Price): Verdict {
  const ahead = aheadOf(stock, order, price);
  return ahead ? refuse('time-priority', `Order ${ahead.id} is ahead of ${order.id} and must be served first.`) : null;
}

import type { Stock } from '../../engine/state.ts';
import { bestLevel, type Level } from '../../market/book.ts';
import { roundLots, type Order } from '../../market/order.ts';
import { shown } from '../../market/quote.ts';
import { opposite, reaches, type Side } from '../../market/side.ts';
import { waitsForTick } from '../orders/place.ts';

/** Round lots at a level, less the size the specialist quoted himself, which ends with his next quote. */
export function lastingShares(stock: Stock, side: Side, level: Level): number {
  let { shares } = level;
  if (level.floor.length === 0) return shares;
  for (const own of stock.book.ownQuotes) {
    if (own.place === 'resting' && own.side === side && own.limit === level.price)
      shares -= roundLots(own.open, stock.lot);
  }
  return shares;
}

export function bestLasting(stock: Stock, side: Side): Level | undefined {
  if (stock.book.ownQuotes.size === 0) return bestLevel(stock.book, side);
  return bestLevel(stock.book, side, (level) => lastingShares(stock, side, level) > 0);
}

/** Waiting limit orders that have no real interest left to trade with, oldest first. */
export function readyToRest(stock: Stock): Order[] {
  const ready: Order[] = [];
  const { waiting } = stock.book.aside;
  for (const order of waiting) {
    if (order.limit === null || order.open < stock.lot || mustBeExecuted(stock, order)) continue;
    // The specialist's own quoted size ends with the quote, wherever it has been moved to.
    if (stock.book.ownQuotes.has(order) || waitsForTick(stock, order)) continue;
    const best = bestLasting(stock, opposite(order.side));
    if (best !== undefined && reaches(order.side, order.limit, best.price)) continue;
    // An order that waits for a tick could wait all day, so it holds up no other unless it is about to rest.
    const isInterest = (other: Order): boolean =>
      ready.includes(other) ||
      (other.open >= stock.lot && other.restriction === null && canBeMet(other) && !stock.book.ownQuotes.has(other));
    if (!waiting.some((other) => other.side !== order.side && limitsMeet(order, other) && isInterest(other)))
      ready.push(order);
  }
  return ready;
}

function mustBeExecuted(stock: Stock, { type, represented, guaranteed, side, limit }: Order): boolean {
  const isOwed = guaranteed !== null && reaches(side, limit, guaranteed);
  const holdsQuote =
    represented !== null && represented.freezes.length > 0 && (shown(stock, opposite(side))?.owed ?? 0) > 0;
  return type === 'xpress' || isOwed || holdsQuote;
}

/** Whether a waiting order can be the other side of a trade made for another. */
export function canBeMet(order: Order): boolean {
  return order.type !== 'xpress' && order.tif !== 'fok';
}

export function limitsMeet(order: Order, other: Order): boolean {
  return other.limit === null || reaches(order.side, order.limit, other.limit);
}

import type { Claim } from '../../engine/events.ts';
import type { Stock } from '../../engine/state.ts';
import { oldestFirst, type Level } from '../../market/book.ts';
import type { Order } from '../../market/order.ts';
import { hasPriority } from '../../market/quote.ts';

/** A few more book orders than could matter, so that a ticket does not give the answer away. */
const BOOK_ORDERS_LISTED = 5;

export function claimOf(order: Order, shares: number, priority: boolean): Claim {
  return { order: order.id, from: order.from, broker: order.broker, shares, priority };
}

/** The claims on a trade of `qty` at a level. Book orders too far back to matter are left out. */
export function claimsAt(
  stock: Stock,
  level: Level | undefined,
  qty: number,
  sharesOf: (order: Order) => number,
): Claim[] {
  if (level === undefined) return [];
  const orders: Order[] = [];
  let covered = 0;
  for (let order = level.book.oldest; order; order = order.newer) {
    if (covered >= qty && orders.length >= BOOK_ORDERS_LISTED) break;
    const shares = sharesOf(order);
    if (shares === 0) continue;
    orders.push(order);
    if (!hasPriority(stock, order)) covered += shares;
  }
  if (level.floor.length > 0) {
    orders.push(...level.floor.filter((order) => sharesOf(order) > 0));
    orders.sort(oldestFirst);
  }
  return orders.map((order) => claimOf(order, sharesOf(order), hasPriority(stock, order)));
}

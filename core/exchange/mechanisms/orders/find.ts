import type { Stock } from '../../engine/state.ts';
import { oldestFirst } from '../../market/book.ts';
import type { Order } from '../../market/order.ts';

/** The live elected or converted parts of a percentage order, oldest first. */
export function electedFrom(stock: Stock, id: string): Order[] {
  if (stock.book.elected.size === 0) return [];
  return [...stock.book.elected].filter((order) => order.parent === id).sort(oldestFirst);
}

/** The order that a trading command means by an id: for a percentage order, its elected shares. */
export function findOrder(stock: Stock, id: string): Order | undefined {
  const order = stock.orders.get(id);
  if (order !== undefined && order.place !== 'percentage') return order;
  const elected = electedFrom(stock, id).filter((each) => each.open > 0);
  return elected.find((each) => each.place === 'waiting') ?? elected[0] ?? order;
}

// Where live orders are kept. All of it can be rebuilt from the orders themselves.
import { OrderQueue } from './order-queue.ts';
import { roundLots, type Order } from './order.ts';
import type { Price } from './price.ts';
import { betters, type Side } from './side.ts';
import type { Place } from './terms.ts';

/** The orders resting at one price, oldest first. The customers' book is apart because it can be long. */
export interface Level {
  readonly price: Price;
  readonly book: OrderQueue;
  /** The crowd's and the specialist's own. */
  readonly floor: Order[];
  /** Round lots open and unheld. */
  shares: number;
}

export interface Book {
  /** Worst price first, so that the busy end of the array is the cheap one to change. */
  readonly levels: Record<Side, Level[]>;
  /** Orders that are not resting, oldest first. */
  readonly aside: Record<Exclude<Place, 'resting' | 'arriving'>, Order[]>;
  /** Elected and converted shares of percentage orders, which commands name by their parent. */
  readonly elected: Set<Order>;
  /** The orders that stand for size the specialist quoted himself. */
  readonly ownQuotes: Set<Order>;
}

export function emptyBook(): Book {
  return {
    levels: { buy: [], sell: [] },
    aside: { waiting: [], silent: [], 'odd-lot': [], stop: [], percentage: [], 'on-close': [], crossing: [] },
    elected: new Set(),
    ownQuotes: new Set(),
  };
}

export function levelsOf(book: Book, side: Side): Level[] {
  return side === 'buy' ? book.levels.buy : book.levels.sell;
}

function levelIndex(levels: Level[], side: Side, price: Price): number {
  let low = 0;
  let high = levels.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (betters(side, price, levels[middle]!.price)) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function levelAt(book: Book, side: Side, price: Price): Level | undefined {
  const levels = levelsOf(book, side);
  const level = levels[levelIndex(levels, side, price)];
  return level?.price === price ? level : undefined;
}

/** The best level with round lots to trade that also passes the test. */
export function bestLevel(book: Book, side: Side, passes?: (level: Level) => boolean): Level | undefined {
  const levels = levelsOf(book, side);
  for (let index = levels.length - 1; index >= 0; index--) {
    const level = levels[index]!;
    if (level.shares > 0 && (passes === undefined || passes(level))) return level;
  }
  return undefined;
}

/** Levels priced better than `price`, or all of them for null; best first. */
export function levelsBetterThan(book: Book, side: Side, price: Price | null): Level[] {
  const levels = levelsOf(book, side);
  let index = price === null ? 0 : levelIndex(levels, side, price);
  if (levels[index]?.price === price) index++;
  return levels.slice(index).reverse();
}

export function oldestFirst(a: Order, b: Order): number {
  return a.standing - b.standing;
}

export function ordersAt(level: Level): Order[] {
  return [...level.book, ...level.floor].sort(oldestFirst);
}

/** Files an order under its place. It must be the newest there. */
export function shelve(book: Book, order: Order, lot: number): void {
  if (order.place === 'arriving') return;
  if (order.place !== 'resting') {
    book.aside[order.place].push(order);
    return;
  }
  const price = order.limit!;
  const levels = levelsOf(book, order.side);
  const index = levelIndex(levels, order.side, price);
  let level = levels[index];
  if (level?.price !== price)
    levels.splice(index, 0, (level = { price, book: new OrderQueue(), floor: [], shares: 0 }));
  (order.from === 'book' ? level.book : level.floor).push(order);
  level.shares += roundLots(order.open, lot);
}

export function unshelve(book: Book, order: Order, lot: number): void {
  if (order.place === 'arriving') return;
  if (order.place !== 'resting') {
    remove(book.aside[order.place], order);
    return;
  }
  const levels = levelsOf(book, order.side);
  const index = levelIndex(levels, order.side, order.limit!);
  const level = levels[index]!;
  if (order.from === 'book') level.book.remove(order);
  else remove(level.floor, order);
  level.shares -= roundLots(order.open, lot);
  if (level.book.oldest === null && level.floor.length === 0) levels.splice(index, 1);
}

export function setOpen(book: Book, order: Order, open: number, lot: number): void {
  if (open < 0) throw new Error(`Order ${order.id} would have ${open} shares open.`);
  if (order.place === 'resting') {
    levelAt(book, order.side, order.limit!)!.shares += roundLots(open, lot) - roundLots(order.open, lot);
  }
  order.open = open;
}

function remove(orders: Order[], order: Order): void {
  const index = orders.indexOf(order);
  if (index < 0) throw new Error(`Order ${order.id} is not in its place.`);
  orders.splice(index, 1);
}

// Order flow from LOBSTER: Nasdaq's book is followed level by level, and the post shows the round lots of each level.
import { onIncrement, type Price } from '../../../core/exchange/market/price.ts';
import { betters, opposite, SIDES, type Side } from '../../../core/exchange/market/side.ts';
import { EVENT, HALT, isExecution, type Messages, type Top } from '../records.ts';
import type { FlowBuilder } from './flow-builder.ts';
import { Ladder } from './ladder.ts';
import type { Schedule } from './schedule.ts';

interface Level {
  price: Price;
  shares: number;
  /** The orders that were seen to arrive, and what each has left. */
  orders: Map<number, number>;
}

class RecordedBook {
  readonly #floor: FlowBuilder;
  readonly #levels = { buy: new Ladder<Level>('buy'), sell: new Ladder<Level>('sell') };

  constructor(floor: FlowBuilder) {
    this.#floor = floor;
  }

  add(side: Side, price: Price, shares: number, order: number): void {
    const level = this.#level(side, price);
    level.orders.set(order, shares);
    this.#resize(side, level, level.shares + shares, order);
  }

  /** False when the order was never seen to arrive, or has since been dropped as stale. */
  reduce(side: Side, price: Price, shares: number, order: number, trusted: boolean): boolean {
    const level = this.#levels[side].at(price);
    const left = level?.orders.get(order);
    if (!level || (left === undefined && !trusted)) return false;
    if (left !== undefined && left > shares) level.orders.set(order, left - shares);
    else level.orders.delete(order);
    level.shares = Math.max(0, level.shares - shares);
    return true;
  }

  /** Shows at the post what the level now has. */
  show(side: Side, price: Price, order: number | null): void {
    const level = this.#levels[side].at(price);
    if (level) this.#resize(side, level, level.shares, order);
    else this.#floor.show(side, price, 0);
  }

  /** A hidden order's trade can push aside interest that was still there. */
  restoreBest(): void {
    for (const side of SIDES) {
      const level = this.#levels[side].best();
      if (level) this.#floor.show(side, level.price, level.shares);
    }
  }

  /** What the book file says is at a price. */
  set(side: Side, price: Price, shares: number): void {
    const level = this.#level(side, price);
    if (level.shares !== shares) this.#resize(side, level, shares, null);
  }

  /** Orders that left while they were out of the file's sight are known only by the market passing them. */
  dropStale(side: Side, price: Price, including = false): void {
    const ladder = this.#levels[side];
    for (let level; (level = ladder.best()); ladder.remove(level.price)) {
      if (!betters(side, level.price, price) && !(including && level.price === price)) break;
    }
    this.#floor.clear(side, price, including);
  }

  #level(side: Side, price: Price): Level {
    this.dropStale(opposite(side), price, true);
    return this.#levels[side].at(price) ?? this.#levels[side].put({ price, shares: 0, orders: new Map() });
  }

  #resize(side: Side, level: Level, shares: number, order: number | null): void {
    level.shares = shares;
    this.#floor.show(side, level.price, shares, order);
    if (shares === 0) this.#levels[side].remove(level.price);
  }
}

function follow(book: RecordedBook, top: Top, increment: Price, isBest: boolean): void {
  for (const [side, units, shares] of [
    ['buy', top.bid, top.bidSize],
    ['sell', top.ask, top.askSize],
  ] as const) {
    if (units === 0) continue;
    const price = onIncrement(units, increment);
    if (isBest) book.dropStale(side, price);
    book.set(side, price, shares);
  }
}

function resumption(messages: Messages, from: number): number {
  const [events, prices] = [messages.column('event'), messages.column('price')];
  // A file may leave out the resumption, but the next trade shows that there was one.
  for (let row = from + 1; row < messages.length; row++) {
    if (isExecution(events[row]!) || (events[row] === EVENT.halt && prices[row] === HALT.ends)) return row;
  }
  return messages.length;
}

/** Yields the share that is done, after each row. `onUnknown` is told of each message that changed nothing. */
export function* flowFromLobster(
  floor: FlowBuilder,
  messages: Messages,
  firstBook: Top[] | null,
  schedule: Schedule,
  onUnknown: () => void,
): Generator<number> {
  const book = new RecordedBook(floor);
  const { increment } = floor;
  let trade = 0;
  let haltEnds = 0;
  /** Executions against one level at one instant are one incoming order. */
  let gathered = 0;

  for (let row = 0; row < messages.length; row++) {
    const message = messages.get(row);
    const { event, order, size } = message;
    const side = message.direction === 1 ? 'buy' : 'sell';
    const price = onIncrement(message.price, increment);
    const slot = schedule.slots[trade] ?? schedule.closesAt;

    if (isExecution(event)) {
      trade++;
      gathered += size;
      if (event === EVENT.execute) book.reduce(side, price, size, order, firstBook !== null);
      const next = row + 1 < messages.length && trade > 1 ? messages.get(row + 1) : null;
      const goesOn = next?.event === event && next.at === message.at && next.price === message.price;
      if (goesOn && next.direction === message.direction) continue;

      const shares = floor.bunch(gathered);
      gathered = 0;
      floor.approach(trade > 1 ? slot : floor.now, slot);
      if (event === EVENT.execute) book.dropStale(side, price);
      if (shares > 0) {
        if (!floor.isJump(price)) floor.makeReady(side, price, shares);
        if (trade > 1) floor.moveTo(slot);
        floor.take(side, price, shares);
      }
      floor.approach(slot + 1, schedule.slots[trade] ?? schedule.closesAt);
      book.show(side, price, null);
      book.restoreBest();
    } else {
      floor.approach(message.at, slot);
      if (event === EVENT.submit) book.add(side, price, size, order);
      else if (event !== EVENT.halt) {
        if (book.reduce(side, price, size, order, firstBook !== null)) book.show(side, price, order);
        else if (firstBook === null) onUnknown();
      } else if (message.price === HALT.begins && row >= haltEnds && trade > 0) {
        haltEnds = resumption(messages, row);
        const resumes = haltEnds < messages.length ? messages.get(haltEnds).at : schedule.closesAt;
        floor.halt(Math.max(floor.now, Math.min(resumes, slot - 1)));
      }
    }
    if (row === 0) for (const level of firstBook ?? []) follow(book, level, increment, false);
    follow(book, message, increment, true);
    yield row / messages.length;
  }
}

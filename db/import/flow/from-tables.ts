// Order flow from trades and whatever quotes there are: the NYSE's rest at the post, the others' are the ITS market.
import { MAX_PRICE, onIncrement, type Price } from '../../../core/exchange/market/price.ts';
import { betters, improved, opposite, SIDES, type Side } from '../../../core/exchange/market/side.ts';
import { MAX_SHARES, ROUND_LOT } from '../../../core/exchange/market/terms.ts';
import type { Time } from '../../../core/exchange/market/time.ts';
import { homeVenue, median, type Quotes, type Top, type Trades } from '../records.ts';
import type { FlowBuilder } from './flow-builder.ts';
import { spread, type Schedule } from './schedule.ts';

/** Levels kept on each side, the best included. */
const DEPTH = 5;
/** Of an invented quote, in ticks. */
const WIDEST_SPREAD = 4;

function priceOn(top: Top, side: Side): number {
  return side === 'buy' ? top.bid : top.ask;
}

function sizeOn(top: Top, side: Side): number {
  const size = side === 'buy' ? top.bidSize : top.askSize;
  return Math.min(MAX_SHARES, Math.ceil(size / ROUND_LOT) * ROUND_LOT);
}

class Market {
  readonly #floor: FlowBuilder;
  /** The size of invented interest, in lots. */
  readonly #usualLots: number;
  readonly #venues = new Map<number, Top>();
  #away = '';
  #awayChanged = false;

  constructor(floor: FlowBuilder, trades: Trades) {
    this.#floor = floor;
    this.#usualLots = Math.min(50, Math.max(3, Math.round(median(trades.column('size')) / ROUND_LOT)));
  }

  /** The home market's quote becomes the best interest at the post. */
  quote(top: Top): void {
    const floor = this.#floor;
    for (const side of SIDES) {
      if (priceOn(top, side) === 0) continue;
      const price = onIncrement(priceOn(top, side), floor.increment);
      floor.clear(side, price);
      floor.show(side, price, sizeOn(top, side) || floor.sharesAt(side, price) || this.#inventedSize());
      this.#keepDepth(side, price);
    }
    this.#awayChanged = this.#venues.size > 0;
  }

  quoteAway(venue: number, top: Top): void {
    this.#venues.set(venue, top);
    this.#awayChanged = true;
  }

  /** Sends the best of the other venues, when it has changed. */
  publishAway(): void {
    if (!this.#awayChanged) return;
    this.#awayChanged = false;
    const bid = this.#bestAway('buy', this.#floor.best('sell'));
    const offered = this.#bestAway('sell', this.#floor.best('buy'));
    const offer = bid && offered && bid.price >= offered.price ? null : offered;
    const key = `${bid?.price} ${bid?.size} ${offer?.price} ${offer?.size}`;
    if (key === this.#away) return;
    this.#away = key;
    this.#floor.away({
      ...(bid && { bid: bid.price, bidSize: bid.size }),
      ...(offer && { offer: offer.price, offerSize: offer.size }),
    });
  }

  /** Puts at the post what the trade shows was there. Where no quote is recorded, one is made up around it. */
  prepare(side: Side, price: Price, shares: number, quoted: boolean): void {
    const floor = this.#floor;
    const isNew = floor.sharesAt(side, price) < shares;
    // Some is usually left over, but now and then a trade takes the whole side.
    const spare = !quoted && isNew && floor.draw(1, 4) > 1 ? this.#inventedSize() : 0;
    floor.makeReady(side, price, shares + spare);
    if (!quoted) {
      this.#keepDepth(side, price);
      this.#keepNear(opposite(side), price);
      this.#keepDepth(opposite(side), price);
    }
    // A better quote elsewhere that the recorded trade went through was no longer there.
    for (const [venue, top] of this.#venues) {
      const there = priceOn(top, side) as Price;
      if (there === 0 || !betters(side, there, price)) continue;
      this.quoteAway(venue, side === 'buy' ? { ...top, bid: 0 } : { ...top, ask: 0 });
    }
    this.#awayChanged ||= this.#venues.size > 0;
  }

  #inventedSize(): number {
    return this.#floor.draw(1, this.#usualLots * 4) * ROUND_LOT;
  }

  /** A venue's quote that reaches the other side here is stale. */
  #bestAway(side: Side, limit: Price | null): { price: Price; size: number } | null {
    let best: { price: Price; size: number } | null = null;
    for (const top of this.#venues.values()) {
      if (priceOn(top, side) === 0) continue;
      const price = onIncrement(priceOn(top, side), this.#floor.increment);
      if (limit !== null && !betters(side, limit, price)) continue;
      if (best === null || betters(side, price, best.price)) best = { price, size: sizeOn(top, side) || ROUND_LOT };
    }
    return best;
  }

  /** An invented quote follows the price, so that its spread stays within a few ticks. */
  #keepNear(side: Side, price: Price): void {
    const floor = this.#floor;
    const best = floor.best(side);
    if (best === null || Math.abs(price - best) <= WIDEST_SPREAD * floor.increment) return;
    floor.show(side, improved(side, price, -floor.draw(1, WIDEST_SPREAD - 1) * floor.increment), this.#inventedSize());
  }

  /** Keeps a few levels behind `price`: drops those that the market has left far behind, and invents any that lack. */
  #keepDepth(side: Side, price: Price): void {
    const floor = this.#floor;
    const prices = floor.prices(side);
    if (prices.length > DEPTH * 2) for (const far of prices.slice(DEPTH)) floor.show(side, far, 0);
    if (prices.length >= DEPTH - 2) return;
    let behind = prices.at(-1) ?? price;
    for (let count = prices.length; count < DEPTH; count++) {
      const next = improved(side, behind, -floor.draw(1, 2) * floor.increment);
      if (next <= 0 || next > MAX_PRICE) return;
      floor.show(side, (behind = next), this.#inventedSize());
    }
  }
}

/** Yields the share that is done, after each row. */
export function* flowFromTables(
  floor: FlowBuilder,
  trades: Trades,
  quotes: Quotes,
  schedule: Schedule,
): Generator<number> {
  const market = new Market(floor, trades);
  const home = homeVenue(quotes);
  const quoteTimes = spread(quotes.column('at'));
  const rows = trades.length + quotes.length;
  let next = 0;
  let quoted = false;

  function approach(at: Time, slot: Time): void {
    if (Math.min(at, slot - 2) > floor.now) market.publishAway();
    floor.approach(at, slot);
  }

  function* quotesUntil(slot: Time, done: number): Generator<number> {
    for (; next < quotes.length && quoteTimes[next]! <= slot; next++) {
      const quote = quotes.get(next);
      approach(quoteTimes[next]!, slot);
      if (quote.venue === home) market.quote(quote);
      else market.quoteAway(quote.venue, quote);
      quoted ||= quote.venue === home;
      yield (done + next) / rows;
    }
  }

  for (const [row, slot] of schedule.slots.entries()) {
    const trade = trades.get(row);
    yield* quotesUntil(slot, row);
    const shares = floor.bunch(trade.size);
    if (shares === 0) continue;
    approach(row === 0 ? floor.now : floor.halfwayTo(slot), slot);
    const price = onIncrement(trade.price, floor.increment);
    const isJump = floor.isJump(price);
    if (isJump) {
      floor.moveTo(slot);
      floor.take(floor.sideTaken(price), price, shares);
      approach(slot + 1, schedule.slots[row + 1] ?? schedule.closesAt);
    }
    const hasQuote = trade.bid > 0 || trade.ask > 0;
    if (hasQuote && !quoted) market.quote(trade);
    const side = floor.sideTaken(price);
    market.prepare(side, price, isJump ? 0 : shares, quoted || hasQuote);
    market.publishAway();
    if (!isJump) {
      if (row > 0) floor.moveTo(slot);
      floor.take(side, price, shares);
      floor.moveTo(slot + 1);
    }
    yield (row + next) / rows;
  }
  yield* quotesUntil(schedule.closesAt, trades.length);
  market.publishAway();
}

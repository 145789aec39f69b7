import { Decimal } from 'decimal.js';
import type { Entry } from '../exchange/engine/events.ts';
import { dollarsOf, priceText, type Price } from '../exchange/market/price.ts';

export interface TapeTotals {
  events: number;
  trades: number;
  volume: number;
  /** Prices are the first stock's. */
  vwap: string | null;
  close: string | null;
  autoEx: number;
}

/** Adds up a day's tape, for `simulate` and `verify`. */
export class TapeCounter {
  readonly #counts = { events: 0, trades: 0, volume: 0, autoEx: 0 };
  readonly #symbol: string;
  readonly #sharesAt = new Map<Price, number>();
  #last: Price | null = null;

  constructor(firstSymbol: string) {
    this.#symbol = firstSymbol;
  }

  add({ command, events }: Entry): void {
    this.#counts.events += events.length;
    for (const event of events) {
      if (event.type !== 'printed') continue;
      this.#counts.trades++;
      this.#counts.volume += event.qty;
      if (event.kind === 'auto-ex') this.#counts.autoEx++;
      if (command.stock !== this.#symbol) continue;
      this.#sharesAt.set(event.price, (this.#sharesAt.get(event.price) ?? 0) + event.qty);
      this.#last = event.price;
    }
  }

  totals(): TapeTotals {
    const { events, trades, volume, autoEx } = this.#counts;
    if (this.#last === null) return { events, trades, volume, vwap: null, close: null, autoEx };
    let [value, shares] = [new Decimal(0), 0];
    for (const [price, qty] of this.#sharesAt) {
      value = value.plus(dollarsOf(price).times(qty));
      shares += qty;
    }
    return {
      events,
      trades,
      volume,
      vwap: value.div(shares).toDecimalPlaces(6).toFixed(),
      close: priceText(this.#last),
      autoEx,
    };
  }
}

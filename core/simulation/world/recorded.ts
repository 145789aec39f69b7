// A world for a recorded day. The record stays the backbone and gives the value; those who took its trades now react.
import type { Command } from '../../exchange/engine/commands.ts';
import type { Setup } from '../../exchange/engine/setup.ts';
import { MAX_PRICE, type Price } from '../../exchange/market/price.ts';
import { MINUTE, SECOND, type Time } from '../../exchange/market/time.ts';
import { REACTION_MS } from '../conventions.ts';
import type { RecordedTrade } from '../day-info.ts';
import { drawFor, keyOf, Rng } from '../rng.ts';
import type { Intention, World } from './world.ts';

/** The share of resting orders that is left out, so that the market needs a dealer. */
const LEFT_OUT = 0.3;
/** The value is the mean of this many trades on either side of a time, which takes out the bounce from bid to offer. */
const TRADES_AROUND = 2;
/** On a day busier than anyone could follow, the model reacts in this part of the mean time between trades. */
const REACTION_SHARE = 1 / 8;

export class RecordedWorld {
  readonly #key: number;
  readonly #takers: Command<'order'>[] = [];
  readonly #leftOut = new Set<string>();
  readonly #times: Time[] = [];
  readonly #prices: Price[] = [];

  constructor(seed: number) {
    this.#key = keyOf(seed, 'recorded');
  }

  /** Whether a command of the imported flow stays in it. An order that takes a recorded trade becomes a customer. */
  keeps(command: Command): boolean {
    if (command.do === 'cancel') return !this.#leftOut.has(command.order);
    if (command.do !== 'order' || command.price === undefined) return true;
    if (command.tif === 'ioc') {
      this.#takers.push(command);
      return false;
    }
    const rests = command.quoted !== false && command.tif === undefined;
    // The opening needs all that the record shows.
    if (!rests || this.#takers.length === 0 || drawFor(this.#key, command.id) >= LEFT_OUT) return true;
    this.#leftOut.add(command.id);
    return false;
  }

  /** In time order. */
  addTrade({ at, price }: RecordedTrade): void {
    this.#times.push(at);
    this.#prices.push(price);
  }

  finish(setup: Setup): World {
    const { symbol, increment, last } = setup.stocks[0]!;
    const halfSpread = this.#halfSpread(increment);
    const value = this.#values(setup, last);
    const rng = new Rng(this.#key);
    const intentions = this.#takers.map(({ id, at, side, qty, price }): Intention => {
      const reach = Math.min(MAX_PRICE, Math.round(halfSpread * (1 + rng.around(1.5, 0.6))));
      return { id: Number(id), at, kind: 'customer', side, qty, reach, life: MINUTE, style: 'auto', price };
    });
    const gap = (setup.closesAt - setup.opensAt) / Math.max(1, intentions.length);
    return {
      key: this.#key,
      from: setup.startsAt,
      stepMs: SECOND,
      reactionMs: Math.min(REACTION_MS, Math.floor(gap * REACTION_SHARE)),
      stocks: [{ symbol, value, consensus: value, halfSpread, intentions }],
    };
  }

  /** The price seldom moves by more than the spread from one trade to the next. */
  #halfSpread(increment: Price): Price {
    const moves = this.#prices.slice(1).map((price, index) => Math.abs(price - this.#prices[index]!));
    const sorted = Float64Array.from(moves.filter((move) => move > 0)).sort();
    return Math.round(Math.max(increment, sorted[Math.floor(sorted.length * 0.75)] ?? 0)) as Price;
  }

  #values({ startsAt, closesAt }: Setup, otherwise: Price): Price[] {
    const values: Price[] = [];
    for (let [at, done] = [startsAt, 0]; at <= closesAt; at += SECOND) {
      while ((this.#times[done] ?? Infinity) <= at) done++;
      const near = this.#prices.slice(Math.max(0, done - TRADES_AROUND), done + TRADES_AROUND);
      values.push(
        near.length === 0
          ? otherwise
          : (Math.round(near.reduce((sum, price) => sum + price, 0) / near.length) as Price),
      );
    }
    return values;
  }
}

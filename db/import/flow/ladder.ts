import type { Price } from '../../../core/exchange/market/price.ts';
import { betters, type Side } from '../../../core/exchange/market/side.ts';

/** One side's levels by price. The best is last, where change is cheap. */
export class Ladder<Level extends { price: Price }> {
  readonly #side: Side;
  readonly #byPrice = new Map<Price, Level>();
  readonly #levels: Level[] = [];

  constructor(side: Side) {
    this.#side = side;
  }

  best(): Level | undefined {
    return this.#levels.at(-1);
  }

  at(price: Price): Level | undefined {
    return this.#byPrice.get(price);
  }

  /** Best first. */
  all(): Level[] {
    return this.#levels.toReversed();
  }

  put(level: Level): Level {
    const worse = this.#levels.findLastIndex(({ price }) => betters(this.#side, level.price, price));
    this.#levels.splice(worse + 1, 0, level);
    this.#byPrice.set(level.price, level);
    return level;
  }

  remove(price: Price): void {
    this.#levels.splice(this.#levels.lastIndexOf(this.#byPrice.get(price)!), 1);
    this.#byPrice.delete(price);
  }
}

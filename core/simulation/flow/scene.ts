import type { Rulebook } from '../../exchange/engine/rulebook.ts';
import type { Stock } from '../../exchange/engine/state.ts';
import type { Order } from '../../exchange/market/order.ts';
import { onIncrement, type Price } from '../../exchange/market/price.ts';
import { improved, opposite, reaches, SIDES, signOf, type Side } from '../../exchange/market/side.ts';
import { SECOND, type Time } from '../../exchange/market/time.ts';
import { bestLasting } from '../../exchange/mechanisms/quoting/rest-waiting.ts';
import type { Rng } from '../rng.ts';
import type { Step } from '../specialist/task.ts';

/** Something that happens on the floor over time. It yields how many milliseconds to wait. */
export type Episode = Generator<number, void>;
export type Script = (scene: Scene) => Episode | void;

export type Ticket = Omit<Step<'order'>, 'do' | 'id'>;

export interface Stage {
  readonly rulebook: Rulebook;
  readonly closesAt: Time;
  now: () => Time;
  send: (symbol: string, step: Step) => void;
  start: (episode: Episode) => void;
  nextId: () => string;
}

const BADGES = [112, 187, 204, 236, 318, 351, 407, 462, 529, 573, 640, 718];

/** One stock, as the people who send it orders see it. */
export class Scene {
  readonly stock: Stock;
  readonly rng: Rng;
  readonly stage: Stage;
  /** What the stock is worth, in price units. Orders lean toward it. */
  value: number;

  constructor(stock: Stock, rng: Rng, stage: Stage) {
    this.stock = stock;
    this.rng = rng;
    this.stage = stage;
    this.value = stock.last;
  }

  get timeLeft(): number {
    return this.stage.closesAt - this.stage.now();
  }

  send(step: Step): void {
    this.stage.send(this.stock.symbol, step);
  }

  /** Enters an order and returns its id. With `life`, it is cancelled after that many seconds. */
  order(ticket: Ticket, life?: [number, number]): string {
    const id = this.stage.nextId();
    this.send({ do: 'order', id, ...ticket });
    if (life) this.stage.start(this.#withdraw(id, this.seconds(...life)));
    return id;
  }

  cancel(id: string): void {
    this.send({ do: 'cancel', order: id });
  }

  live(id: string): Order | undefined {
    const order = this.stock.orders.get(id);
    return order && order.open > 0 ? order : undefined;
  }

  seconds(low: number, high: number): number {
    return this.rng.between(low * SECOND, high * SECOND);
  }

  lots(low: number, high: number): number {
    return this.rng.between(low, high) * this.stock.lot;
  }

  /** A broker who is not yet in the crowd, if there is one. */
  broker(title: string = 'Broker'): string {
    const here = new Set([...this.stock.orders.values()].map(({ broker }) => broker));
    const names = BADGES.map((badge) => `${title} ${badge}`);
    const free = names.filter((name) => !here.has(name));
    return this.rng.pick(free.length > 0 ? free : names);
  }

  firm(): string {
    return `Firm ${this.rng.between(10, 99)}`;
  }

  anySide(): Side {
    return this.rng.pick(SIDES);
  }

  /** Buyers are keener when the stock is under its value, and sellers when it is over. */
  keenSide(): Side {
    const cheap = (this.value - (this.inside('buy') + this.inside('sell')) / 2) / this.stock.increment;
    return this.rng.chance(0.5 + Math.max(-0.4, Math.min(0.4, cheap / 8))) ? 'buy' : 'sell';
  }

  /** The best price of anyone but the specialist, or where it would be. */
  inside(side: Side): Price {
    return bestLasting(this.stock, side)?.price ?? this.passive(side, 1);
  }

  /** A price that would rest, about `steps` behind the stock's value. */
  passive(side: Side, steps: number): Price {
    const { increment } = this.stock;
    return this.uncrossed(side, onIncrement(this.value - signOf(side) * (steps + 0.5) * increment, increment));
  }

  uncrossed(side: Side, price: Price): Price {
    const against = bestLasting(this.stock, opposite(side))?.price;
    return against !== undefined && reaches(side, price, against) ? this.stepped(side, against, -1) : price;
  }

  /** A limit that reaches the other side, with some room. */
  marketable(side: Side, room: number = 1): Price {
    return this.stepped(side, this.inside(opposite(side)), room);
  }

  stepped(side: Side, price: Price, steps: number): Price {
    return onIncrement(improved(side, price, steps * this.stock.increment), this.stock.increment);
  }

  *#withdraw(id: string, after: number): Episode {
    yield after;
    // Sent even if it has traded here: at the trainee's post it may not have.
    this.cancel(id);
    // Frozen interest cannot leave, and tries again.
    while (this.live(id)) {
      yield 5 * SECOND;
      this.cancel(id);
    }
  }
}

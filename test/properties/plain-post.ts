// One NYSE stock done the slow way, from the rulebook: one list of orders, and a quote that lists what it reflects.
// It knows round lots, limit and market orders, cancels, quotes, Direct+, the model split and `execute`.
import type { Command } from '../../core/exchange/engine/commands.ts';
import { plainSplit, total, type Bidder, type Shares } from './plain-split.ts';

type Side = 'buy' | 'sell';
interface Order extends Omit<Bidder, 'shares'> {
  side: Side;
  limit: number | null;
  open: number;
  waiting: boolean;
}
interface Shown {
  price: number;
  size: number;
  isDefault: boolean;
  owed: number;
  reflects: Shares;
}

const OWN = 'own quote';
const other = (side: Side) => (side === 'buy' ? 'sell' : 'buy');
const sign = (side: Side) => (side === 'buy' ? 1 : -1);
const allows = ({ side, limit }: Order, price: number) => limit === null || sign(side) * (limit - price) >= 0;

export class PlainPost {
  orders: Order[] = [];
  quote: Record<Side, Shown | null> = { buy: null, sell: null };
  last = 20_000_000;
  position: number;
  /** What the latest command did. */
  log: string[] = [];
  readonly held = new Map<string, string[]>();
  readonly #autoExAt = new Map<string, number>();
  readonly #maxMove: number;

  constructor(position: number, maxMove: number) {
    this.position = position;
    this.#maxMove = maxMove;
  }

  play(command: Command) {
    this.log = [];
    if (command.do === 'order') this.#enter(command);
    if (command.do === 'quote') this.#publish(command);
    if (command.do === 'execute') this.#execute(this.orders.find(({ id }) => id === command.order)!);
    if (command.do === 'assign') {
      this.log = this.held.get(command.order)!;
      this.held.delete(command.order);
    }
    if (command.do === 'cancel') {
      const order = this.orders.find(({ id }) => id === command.order)!;
      order.open = Math.max(0, order.open - (command.qty ?? Infinity));
    }
    this.orders = this.orders.filter(({ open }) => open > 0);
  }

  /** Market orders, then the best price, then the oldest. */
  queue(side: Side) {
    const rank = ({ limit }: Order) => (limit === null ? -1e12 : -sign(side) * limit);
    return this.orders.filter((order) => order.waiting && order.side === side).sort((a, b) => rank(a) - rank(b));
  }

  #resting(side: Side, price?: number) {
    const here = (order: Order) => price === undefined || order.limit === price;
    return this.orders.filter((order) => order.side === side && !order.waiting && order.open > 0 && here(order));
  }

  best(side: Side) {
    return this.#resting(side)
      .map(({ limit }) => limit!)
      .sort((a, b) => sign(side) * (b - a))[0];
  }

  #rest(order: Order) {
    this.orders = this.orders.filter((each) => each !== order);
    order.priority = this.#resting(order.side, order.limit!).length === 0;
    order.waiting = false;
    this.orders.push(order);
  }

  #enter({ id, side, qty, price, from = 'book', broker = id, owner = id, type, at }: Command<'order'>) {
    const order: Order = { id, side, limit: price ?? null, open: qty, from, broker, priority: false, waiting: true };
    if (type === 'auto-ex') {
      const reason = this.#routing(order, owner, at) ?? this.#executeAutomatically(order);
      if (reason !== 'ineligible') this.#autoExAt.set(owner, at);
      if (reason) this.log.push(`routed ${reason}`);
    }
    const against = [this.best(other(side)), this.quote[other(side)]?.price];
    if (order.limit === null || against.some((each) => each && allows(order, each))) this.orders.push(order);
    else this.#rest(order);
  }

  #routing(order: Order, owner: string, at: number) {
    const shown = this.quote[other(order.side)];
    if (order.limit === null || order.open > 1099) return 'ineligible';
    if (at - (this.#autoExAt.get(owner) ?? -Infinity) < 30_000) return 'interval';
    if (!shown) return 'no-quote';
    if (!allows(order, shown.price)) return 'not-marketable';
    if (shown.size === 100) return 'hundred-share';
    return Math.abs(shown.price - this.last) > this.#maxMove ? 'five-cent' : null;
  }

  #executeAutomatically(order: Order) {
    const side = other(order.side);
    const shown = this.quote[side]!;
    const qty = Math.min(order.open, shown.size);
    const bidders = this.#resting(side, shown.price)
      .map((each) => ({ ...each, shares: Math.min(each.open, shown.reflects.get(each.id) ?? 0) }))
      .filter(({ shares }) => shares > 0);
    const split = plainSplit(bidders, { qty, reducible: this.#reducible(side) });
    for (const [id, shares] of split) shown.reflects.set(id, shown.reflects.get(id)! - shares);
    this.held.set(order.id, this.#trade(order, shown.price, qty, split, 'auto-ex'));
    shown.size -= qty;
    shown.owed = Math.max(0, shown.owed - qty);
    if (shown.size === 0) Object.assign(shown, { size: 100, owed: 100, isDefault: true });
    return order.open > 0 ? 'balance' : null;
  }

  #reducible(side: Side) {
    return Math.max(0, Math.floor((-sign(side) * this.position) / 100) * 100);
  }

  /** Returns the contra fills. Whatever the split leaves is the specialist's. */
  #trade(order: Order, price: number, qty: number, split: Shares, kind: string) {
    this.log.push(`print ${kind} ${qty} at ${price}`, `${order.id} ${qty} at ${price}`);
    this.last = price;
    order.open -= qty;
    const fills: string[] = [];
    let own = qty - total(split.values());
    for (const each of this.orders) {
      const shares = split.get(each.id) ?? 0;
      each.open -= shares;
      each.priority = false;
      if (each.from === 'specialist') own += shares;
      else if (shares > 0) fills.push(`${each.id} ${shares} at ${price}`);
    }
    this.position -= sign(order.side) * own;
    return own > 0 ? [...fills, `specialist ${own} at ${price}`] : fills;
  }

  #publish({ bid, bidSize, offer, offerSize }: Command<'quote'>) {
    this.orders = this.orders.filter(({ id }) => !id.startsWith(OWN));
    const hasContra = (order: Order) =>
      this.orders.some((each) => each.side !== order.side && (each.limit === null || allows(order, each.limit)));
    if (bid === undefined && offer === undefined) {
      const idle = this.orders.filter((order) => order.waiting && order.limit !== null && !hasContra(order));
      for (const order of idle) this.#rest(order);
    }
    this.quote = { buy: this.#show('buy', bid, bidSize), sell: this.#show('sell', offer, offerSize) };
  }

  #show(side: Side, named?: number, wanted?: number): Shown | null {
    const price = named ?? this.best(side);
    if (price === undefined) return null;
    const there = total(this.#resting(side, price).map(({ open }) => open));
    const size = wanted ?? Math.max(there, 100);
    const id = `${OWN} ${side}`;
    const own = { id, side, limit: price, open: size - there, broker: id, priority: false, waiting: false };
    if (size > there) this.#rest({ ...own, from: 'specialist' });
    const reflects: Shares = new Map();
    for (const each of this.#resting(side, price)) {
      reflects.set(each.id, Math.min(each.open, size - total(reflects.values())));
    }
    return { price, size, isDefault: false, owed: size, reflects };
  }

  /** For the first order in its queue, while nobody waits on the other side. */
  #execute(order: Order) {
    const side = other(order.side);
    const shown = this.quote[side];
    const prices = [this.best(side), shown?.owed ? shown.price : undefined].flatMap((each) => each ?? []);
    const [price] = prices.filter((each) => allows(order, each)).sort((a, b) => sign(side) * (b - a));
    if (price === undefined) return void this.log.push('refused no-contra');
    const bidders = this.#resting(side, price).map((each) => ({ ...each, shares: each.open }));
    const split = plainSplit(bidders, { qty: order.open, reducible: this.#reducible(side), bySize: true });
    const real = total(split.values());
    let qty = real;
    if (shown?.price === price) {
      qty = Math.min(order.open, shown.isDefault ? real + shown.owed : Math.max(real, shown.owed));
      shown.owed = Math.max(0, shown.owed - (shown.isDefault ? qty - real : qty));
    }
    const ownSide = this.quote[order.side];
    if (ownSide?.price === price && !ownSide.isDefault) ownSide.owed = Math.max(0, ownSide.owed - qty);
    const fills = this.#trade(order, price, qty, split, 'auction');
    this.log.push(...fills);
  }
}

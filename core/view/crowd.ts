// Who stands in the crowd, and what each has said and done. It is read from events, so it never shows held shares.
import type { Entry, MarketEvent } from '../exchange/engine/events.ts';
import type { Stock } from '../exchange/engine/state.ts';
import { showShares } from '../exchange/market/money.ts';
import { showPrice, type Price } from '../exchange/market/price.ts';
import type { OrderTerms } from '../exchange/market/records.ts';
import { SIDES, type Side } from '../exchange/market/side.ts';
import { MINUTE, type Time } from '../exchange/market/time.ts';
import type { BrokerView, CrowdView } from './types.ts';

/** A broker who is back this soon with another order is taken never to have left. */
const LINGER_MS = MINUTE;
const REMARKS_KEPT = 5;
const BROKERS_LISTED = 16;

type Remark = { at: Time; side: Side } & (
  | { did: 'quote' | 'want' | 'withdraw'; shares: number; price: Price | null }
  | { did: 'trade' | 'cross'; shares: number; price: Price }
  | { did: 'stand-by' | 'lodge' | 'walk-away' }
);

interface CrowdOrder extends Pick<OrderTerms, 'broker' | 'side' | 'limit' | 'quoted'> {
  /** Open and held shares together. */
  left: number;
}

interface Visit {
  since: Time;
  /** How many live orders the broker has on each side. */
  orders: Record<Side, number>;
  silentOrders: number;
  traded: Record<Side, number>;
  leftAt: Time | null;
  /** Newest first. */
  remarks: Remark[];
}

export interface CrowdLog {
  orders: Map<string, CrowdOrder>;
  /** The broker who spoke last comes last. */
  visits: Map<string, Visit>;
  /** When each broker left, earliest first. */
  departed: Map<string, Time>;
}

export type StoredCrowd = [[string, CrowdOrder][], [string, Visit][], [string, Time][]];

export function storeCrowd({ orders, visits, departed }: CrowdLog): StoredCrowd {
  return [[...orders], [...visits], [...departed]];
}

export function restoreCrowd([orders, visits, departed]: StoredCrowd): CrowdLog {
  return { orders: new Map(orders), visits: new Map(visits), departed: new Map(departed) };
}

/** The crowd as the state alone tells it. */
export function crowdOf(stock: Stock): CrowdLog {
  const crowd: CrowdLog = { orders: new Map(), visits: new Map(), departed: new Map() };
  for (const order of stock.orders.values()) {
    if (order.from !== 'crowd') continue;
    const terms = { ...order, qty: order.open + order.held };
    arrive(crowd, terms, order.at);
    say(crowd, order.broker, announcement(terms, order.at));
  }
  return crowd;
}

export function noteCrowd(crowd: CrowdLog, event: MarketEvent, { command: { at }, events }: Entry): void {
  if (event.type === 'entered' && event.terms.from === 'crowd') {
    const { terms } = event;
    arrive(crowd, terms, at);
    const cross = events.find((each) => each.type === 'cross-announced')?.cross;
    if (cross?.order === terms.id)
      say(crowd, terms.broker, { at, side: cross.side, did: 'cross', shares: cross.qty, price: cross.price });
    else if (events.some(({ type }) => type === 'responded'))
      say(crowd, terms.broker, { at, side: terms.side, did: 'want', shares: terms.qty, price: terms.limit });
    else if (cross?.contra !== terms.id && terms.parent === null) say(crowd, terms.broker, announcement(terms, at));
    return;
  }
  if (!('order' in event) || event.order === null) return;
  const id = event.order;
  const order = crowd.orders.get(id);
  if (order === undefined) return;
  const { broker, side, limit, quoted } = order;
  if (event.type === 'filled') {
    const visit = crowd.visits.get(broker)!;
    crowd.visits.set(broker, { ...visit, traded: plus(visit.traded, side, event.shares) });
    say(crowd, broker, { at, side, did: 'trade', shares: event.shares, price: event.price });
    reduce(crowd, id, event.shares, at);
  } else if (event.type === 'cancelled') {
    reduce(crowd, id, event.shares, at);
    if (crowd.departed.has(broker)) say(crowd, broker, { at, side, did: 'walk-away' });
    else if (quoted && event.shares > 0)
      say(crowd, broker, { at, side, did: 'withdraw', shares: event.shares, price: limit });
  } else if (event.type === 'changed') {
    crowd.orders.set(id, { ...order, limit: event.limit, left: order.left - event.had + event.shares });
    if (quoted) say(crowd, broker, { at, side, did: 'quote', shares: event.shares, price: event.limit });
  } else if (event.type === 'percentage-elected') {
    const child = crowd.orders.get(event.child);
    if (child) crowd.orders.set(event.child, { ...child, left: child.left + event.shares });
    reduce(crowd, id, event.shares, at);
  }
}

function plus(counts: Record<Side, number>, side: Side, more: number): Record<Side, number> {
  return { ...counts, [side]: counts[side] + more };
}

/** A silent order's price and size are never recorded in a remark. */
function announcement({ side, qty, limit, stop, type, quoted }: OrderTerms, at: Time): Remark {
  if (!quoted) return { at, side, did: 'stand-by' };
  if (stop !== null || type === 'percentage') return { at, side, did: 'lodge' };
  return { at, side, did: type === null ? 'quote' : 'want', shares: qty, price: limit };
}

function arrive(crowd: CrowdLog, { id, broker, side, limit, quoted, qty }: OrderTerms, at: Time): void {
  for (const [name, leftAt] of crowd.departed) {
    if (at - leftAt <= LINGER_MS) break;
    crowd.departed.delete(name);
    crowd.visits.delete(name);
  }
  const none = { buy: 0, sell: 0 };
  const visit = crowd.visits.get(broker) ?? { since: at, orders: none, silentOrders: 0, traded: none, remarks: [] };
  crowd.orders.set(id, { broker, side, limit, quoted, left: qty });
  crowd.departed.delete(broker);
  crowd.visits.set(broker, {
    ...visit,
    orders: plus(visit.orders, side, 1),
    silentOrders: visit.silentOrders + Number(!quoted),
    leftAt: null,
    // A cancel and a new order at once are one change of price.
    remarks: visit.remarks.filter((remark) => remark.did !== 'walk-away' || remark.at < at),
  });
}

function reduce(crowd: CrowdLog, id: string, shares: number, at: Time): void {
  const order = crowd.orders.get(id)!;
  if (order.left > shares) return void crowd.orders.set(id, { ...order, left: order.left - shares });
  crowd.orders.delete(id);
  const visit = crowd.visits.get(order.broker)!;
  const orders = plus(visit.orders, order.side, -1);
  const leftAt = orders.buy + orders.sell === 0 ? at : null;
  crowd.visits.set(order.broker, {
    ...visit,
    orders,
    silentOrders: visit.silentOrders - Number(!order.quoted),
    leftAt,
  });
  if (leftAt !== null) crowd.departed.set(order.broker, at);
}

function say({ visits }: CrowdLog, broker: string, remark: Remark): void {
  const visit = visits.get(broker)!;
  const [latest, ...earlier] = visit.remarks;
  // One trade can fill a broker on two grounds.
  const isSameTrade =
    remark.did === 'trade' &&
    latest?.did === 'trade' &&
    latest.at === remark.at &&
    latest.side === remark.side &&
    latest.price === remark.price;
  const remarks = isSameTrade
    ? [{ ...remark, shares: remark.shares + latest.shares }, ...earlier]
    : [remark, ...visit.remarks].slice(0, REMARKS_KEPT);
  visits.delete(broker);
  visits.set(broker, { ...visit, remarks });
}

export function viewCrowd({ visits, departed }: CrowdLog, increment: Price, isElectronic: boolean): CrowdView {
  const brokers = [...visits]
    .slice(-BROKERS_LISTED)
    .reverse()
    .map(([name, { since, orders, silentOrders, traded, leftAt, remarks }]): BrokerView => {
      const sides = SIDES.filter((side) => (leftAt === null ? orders[side] > 0 : side === remarks[0]?.side));
      const said = remarks.map((remark) => ({ at: remark.at, text: remarkWords(remark, increment, isElectronic) }));
      return { name, sides, since, leftAt, isSilent: silentOrders > 0, traded, said };
    });
  return { present: visits.size - departed.size, brokers };
}

function remarkWords(remark: Remark, increment: Price, isElectronic: boolean): string {
  const { side } = remark;
  if (!('shares' in remark)) {
    if (remark.did === 'walk-away') return isElectronic ? 'withdraws' : 'walks away';
    return remark.did === 'lodge' ? `leaves you an order to ${side}` : `stands by to ${side}`;
  }
  const shares = showShares(remark.shares);
  const price = remark.price === null ? 'the market' : showPrice(remark.price, increment);
  if (remark.did === 'trade') return `${side}s ${shares} at ${price}`;
  if (remark.did === 'cross') return `brings ${shares} to ${side} at ${price}`;
  if (remark.did === 'withdraw') return `pulls ${shares} at ${price}`;
  if (remark.did === 'want' || remark.price === null) return `would ${side} ${shares} at ${price}`;
  return side === 'buy' ? `bids ${price} for ${shares}` : `offers ${shares} at ${price}`;
}

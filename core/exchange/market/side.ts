import type { Price } from './price.ts';

export const SIDES = ['buy', 'sell'] as const;
export type Side = (typeof SIDES)[number];

export function opposite(side: Side): Side {
  return side === 'buy' ? 'sell' : 'buy';
}

/** What a trade on this side does to a position. */
export function signOf(side: Side): 1 | -1 {
  return side === 'buy' ? 1 : -1;
}

/** The floor's word for this side of a quote. */
export function quoteWord(side: Side): 'bid' | 'offer' {
  return side === 'buy' ? 'bid' : 'offer';
}

/** The one price comparison: a higher bid betters a lower one, and a lower offer a higher one. */
export function betters(side: Side, price: Price, other: Price): boolean {
  return side === 'buy' ? price > other : price < other;
}

/** Whether an order with this limit may trade at the price. A null limit is a market order. */
export function reaches(side: Side, limit: Price | null, price: Price): boolean {
  return limit === null || !betters(side, price, limit);
}

/** The price moved by `units` toward the other side: up for a bid, down for an offer. */
export function improved(side: Side, price: Price, units: number): Price {
  return (price + signOf(side) * units) as Price;
}

/** The price moved by `units` away from the other side. */
export function backedOff(side: Side, price: Price, units: number): Price {
  return improved(side, price, -units);
}

import type { Price } from './price.ts';
import type { Side } from './side.ts';
import type { Restriction, Tick } from './terms.ts';

export interface Sale {
  last: Price;
  tick: Tick;
}

function isUp(tick: Tick): boolean {
  return tick === 'plus' || tick === 'zero-plus';
}

/** The tick that a print at `price` would have after this sale. */
export function tickAfter(sale: Sale, price: Price): Tick {
  if (price !== sale.last) return price > sale.last ? 'plus' : 'minus';
  return isUp(sale.tick) ? 'zero-plus' : 'zero-minus';
}

export function tickAllows(restriction: Restriction | null, tick: Tick): boolean {
  return restriction === null || isUp(tick) === (restriction !== 'buy-minus');
}

/** Rule 104: buying on a plus tick, or selling on a minus tick, pushes the price instead of steadying it. */
export function destabilizes(side: Side, tick: Tick): boolean {
  return tick === (side === 'buy' ? 'plus' : 'minus');
}

import { checkIncrement, checkTrading, tooLate } from '../../engine/checks.ts';
import type { Refusal } from '../../engine/events.ts';
import { refuse, type Turn, type Verdict } from '../../engine/turn.ts';
import type { Order } from '../../market/order.ts';
import type { Price } from '../../market/price.ts';
import { reaches } from '../../market/side.ts';
import type { Place, Restriction } from '../../market/terms.ts';
import { tickAfter, tickAllows, type Sale } from '../../market/tick.ts';
import { findOrder } from '../orders/find.ts';

const NOT_LIVE: Partial<Record<Place, string>> = {
  stop: 'is a stop that has not been elected',
  percentage: 'is a percentage order with no shares elected',
  'on-close': 'trades only at the close',
  crossing: 'is part of a cross',
  'odd-lot': 'is an odd lot, and is filled at the next round-lot trade',
};

const TICK_NEEDS: Record<Restriction, string> = {
  short: 'A short sale needs a plus or zero-plus tick',
  'sell-plus': 'A sell plus order needs a plus or zero-plus tick',
  'buy-minus': 'A buy minus order needs a minus or zero-minus tick',
};

/** The order that a trading command names, if it can trade now. */
export function tradable(turn: Turn, id: string, price?: Price): Order | Refusal {
  const refusal = checkTrading(turn) ?? checkIncrement(turn, price);
  if (refusal) return refusal;
  const order = findOrder(turn.stock, id);
  if (order === undefined || order.open === 0) return tooLate(id)!;
  const why = NOT_LIVE[order.place];
  if (why !== undefined) return refuse('not-live', `Order ${id} ${why}.`);
  return order.open < turn.stock.lot ? refuse('odd-lot', `Order ${id} has less than a round lot left.`) : order;
}

export function checkLimit(turn: Turn, order: Order, price: Price): Verdict {
  if (reaches(order.side, order.limit, price)) return null;
  return refuse(
    'no-contra',
    `${turn.show(price)} is beyond the limit of order ${order.id}, ${turn.show(order.limit!)}.`,
  );
}

export function checkTick(
  turn: Turn,
  restriction: Restriction | null,
  price: Price,
  basis: Sale = turn.stock,
): Verdict {
  const tick = tickAfter(basis, price);
  if (tickAllows(restriction, tick)) return null;
  return refuse('tick-test', `${TICK_NEEDS[restriction!]}, and ${turn.show(price)} would be a ${tick} tick.`);
}

export function checkWhole(order: Order, qty: number, lot: number): Verdict {
  if (order.tif !== 'fok' || order.open - qty < lot) return null;
  return refuse('no-contra', `Order ${order.id} is fill or kill: it trades whole or not at all.`);
}

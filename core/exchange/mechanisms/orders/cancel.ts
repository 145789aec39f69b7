import { checkIncrement, checkNotClosed, tooLate } from '../../engine/checks.ts';
import type { Command } from '../../engine/commands.ts';
import type { Cross } from '../../engine/state.ts';
import { refuse, type Turn, type Verdict } from '../../engine/turn.ts';
import type { Order } from '../../market/order.ts';
import { betters } from '../../market/side.ts';
import { electedFrom } from './find.ts';
import { freezerOf, refuseIfFrozen } from './frozen.ts';
import { cancelRest, place, shelveIfOddLot } from './place.ts';

export function cancelOrder(turn: Turn, command: Command<'cancel'>): Verdict {
  const { stock } = turn;
  const cross = crossOf(turn, command.order);
  if (cross) {
    if (command.qty !== undefined && command.qty < cross.qty) {
      return refuse('invalid-order', `Order ${command.order} is being crossed: it can only be cancelled whole.`);
    }
    endCross(turn, cross, 'asked');
    return null;
  }
  // A percentage order loses its unelected shares first, then its newest elected ones.
  const named = stock.orders.get(command.order);
  const parts = named ? [named] : [];
  if (stock.book.elected.size > 0) parts.push(...electedFrom(stock, command.order).reverse());
  if (!parts.some((part) => part.open > 0 || part.held > part.unwanted)) return tooLate(command.order);
  for (const part of parts) {
    const refusal = part.open > 0 ? refuseIfFrozen(freezerOf(stock, part)) : null;
    if (refusal) return refusal;
  }
  let left = command.qty ?? Infinity;
  for (const part of parts) if (left > 0) left -= cut(turn, part, left);
  return null;
}

/** Takes up to `wanted` shares off, keeping the order's standing. Returns how many that accounts for. */
function cut(turn: Turn, order: Order, wanted: number): number {
  const shares = Math.min(wanted, order.open);
  const ofHeld = Math.min(wanted - shares, order.held - order.unwanted);
  if (shares + ofHeld === 0) return 0;
  turn.emit({ type: 'cancelled', order: order.id, shares, unwanted: order.unwanted + ofHeld, why: 'asked' });
  shelveIfOddLot(turn, order);
  return shares + ofHeld;
}

export function changeOrder(turn: Turn, command: Command<'change'>): Verdict {
  const order = turn.stock.orders.get(command.order);
  if (order === undefined || order.open === 0) return tooLate(command.order);
  const shares = command.qty ?? order.open;
  const limit = command.price ?? order.limit;
  const keepsStanding = limit === order.limit && shares <= order.open;
  const improves =
    limit !== null && order.limit !== null && betters(order.side, limit, order.limit) && shares >= order.open;
  const refusal =
    checkNotClosed(turn) ??
    checkIncrement(turn, command.price) ??
    checkChangeable(order, keepsStanding) ??
    (improves ? null : refuseIfFrozen(freezerOf(turn.stock, order)));
  if (refusal) return refusal;

  if (keepsStanding) {
    cut(turn, order, order.open - shares);
  } else {
    turn.emit({ type: 'changed', order: order.id, had: order.open, shares, limit });
    place(turn, order);
  }
  return null;
}

function checkChangeable(order: Order, keepsStanding: boolean): Verdict {
  if (order.place !== 'crossing' && (order.type !== 'xpress' || keepsStanding)) return null;
  return refuse('invalid-order', `Order ${order.id} cannot be changed: cancel it and enter another.`);
}

export function crossOf({ stock }: Turn, id: string): Cross | undefined {
  return stock.crosses.find((cross) => cross.order === id || cross.contra === id);
}

/** Ends a block or a broadcast. What is left of its orders and responses is cancelled. */
export function endCross(turn: Turn, cross: Cross, why: 'asked' | 'unfilled' | 'expired' | 'halted'): void {
  turn.emit({ type: 'cross-ended', order: cross.order });
  for (const id of [cross.order, cross.contra, ...cross.responses]) {
    const order = id === null ? undefined : turn.stock.orders.get(id);
    if (order) cancelRest(turn, order, why);
  }
}

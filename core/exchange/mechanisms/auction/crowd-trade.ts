// Trades that brokers agree among themselves, and report later (Rule 1003).
import { liveOrder } from '../../engine/apply-orders.ts';
import { checkRoundLots } from '../../engine/checks.ts';
import type { Command } from '../../engine/commands.ts';
import type { Agreement } from '../../engine/state.ts';
import { refuse, type Turn, type Verdict } from '../../engine/turn.ts';
import { showShares } from '../../market/money.ts';
import type { Order } from '../../market/order.ts';
import type { Side } from '../../market/side.ts';
import { freezerOf, refuseIfFrozen } from '../orders/frozen.ts';
import { reinstate, shelveIfOddLot } from '../orders/place.ts';
import { allot, makeTrade } from '../orders/trade.ts';
import { checkLimit, checkTick, tradable } from './checks.ts';

export function agree(turn: Turn, command: Command<'agree'>): Verdict {
  const { id, qty, price } = command;
  if (turn.stock.agreements.some((other) => other.id === id))
    return refuse('duplicate-id', `There is already a trade ${id}.`);
  const buyer = tradable(turn, command.buy, price);
  if ('code' in buyer) return buyer;
  const seller = tradable(turn, command.sell, price);
  if ('code' in seller) return seller;
  const refusal =
    checkRoundLots(turn, qty) ??
    checkParty(turn, command, buyer, 'buy', seller) ??
    checkParty(turn, command, seller, 'sell', buyer);
  if (refusal) return refusal;
  turn.emit({ type: 'agreed', agreement: { id, buy: buyer.id, sell: seller.id, qty, price } });
  return null;
}

function checkParty(turn: Turn, { qty, price }: Command<'agree'>, order: Order, side: Side, other: Order): Verdict {
  if (order.side !== side) return refuse('no-contra', `Order ${order.id} is not an order to ${side}.`);
  if (order.from === 'specialist' && other.from === 'specialist')
    return refuse('no-contra', 'You cannot trade with yourself.');
  const freezer = freezerOf(turn.stock, order);
  if (freezer !== undefined && freezer !== other) return refuseIfFrozen(freezer);
  if (order.open < qty) return refuse('no-contra', `Order ${order.id} has only ${showShares(order.open)} shares left.`);
  return checkLimit(turn, order, price) ?? checkTick(turn, order.restriction, price);
}

export function report(turn: Turn, command: Command<'report'>): Verdict {
  const agreement = turn.stock.agreements.find(({ id }) => id === command.trade);
  if (agreement === undefined)
    return refuse('too-late', `There is no agreed trade ${command.trade} waiting to be reported.`);
  return reportAgreement(turn, agreement);
}

/** Prints it, or undoes it when an auction trade in between has spoiled its tick. */
export function reportAgreement(turn: Turn, { id, buy, sell, qty, price, basis }: Agreement): Verdict {
  const [buyer, seller] = [liveOrder(turn.stock, buy), liveOrder(turn.stock, sell)];
  const spoiled = checkTick(turn, buyer.restriction, price, basis) ?? checkTick(turn, seller.restriction, price, basis);
  turn.emit({ type: 'reported', trade: id, undone: spoiled !== null });
  if (spoiled) {
    for (const order of [buyer, seller]) {
      reinstate(turn, order, qty);
      shelveIfOddLot(turn, order);
    }
    return refuse('tick-test', `Trade ${id} is undone. ${spoiled.message}`);
  }
  const [initiating, contra] = [[allot(buyer, qty, 'agreed')], [allot(seller, qty, 'agreed')]];
  makeTrade(turn, { price, kind: 'auction', clearsFloor: true, order: null, side: 'buy', initiating, contra });
  return null;
}

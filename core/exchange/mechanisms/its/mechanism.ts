// The Intermarket Trading System: other markets' best quote, and commitments sent to it.
import { checkTrading } from '../../engine/checks.ts';
import type { Command } from '../../engine/commands.ts';
import type { Mechanism } from '../../engine/rulebook.ts';
import type { Stock } from '../../engine/state.ts';
import { refuse, type Turn, type Verdict } from '../../engine/turn.ts';
import { roundLots } from '../../market/order.ts';
import type { Price } from '../../market/price.ts';
import type { Sized } from '../../market/records.ts';
import { betters, opposite, quoteWord, SIDES, type Side } from '../../market/side.ts';
import { checkLimit, checkTick, checkWhole, tradable } from '../auction/checks.ts';
import { checkTurn } from '../auction/queue.ts';
import { freezerOf, refuseIfFrozen } from '../orders/frozen.ts';
import { allot, allotOwn, fill } from '../orders/trade.ts';

export const its: Mechanism = { handlers: { away, commit } };

/** The side on which a trade here at `price` would pass over a better away quote of more than 100 shares. */
export function tradedThrough(stock: Stock, price: Price): Side | undefined {
  return SIDES.find((side) => {
    const elsewhere = stock.away[side];
    return elsewhere !== null && elsewhere.size > stock.lot && betters(side, elsewhere.price, price);
  });
}

function away(turn: Turn, command: Command<'away'>): Verdict {
  const sized = (price: Price | undefined, size: number = turn.stock.lot): Sized | null =>
    price === undefined || size === 0 ? null : { price, size };
  turn.emit({
    type: 'away-quoted',
    bid: sized(command.bid, command.bidSize),
    offer: sized(command.offer, command.offerSize),
  });
  return null;
}

/** The trade is made on the other market, so nothing prints here and the floor is not cleared. */
function commit(turn: Turn, command: Command<'commit'>): Verdict {
  const { stock } = turn;
  const order = command.order === undefined ? checkTrading(turn) : tradable(turn, command.order);
  if (order !== null && 'code' in order) return order;
  const side = order?.side ?? command.side;
  if (side === undefined)
    return refuse('invalid-order', 'A commitment needs an order, or a side for your own account.');
  const elsewhere = stock.away[opposite(side)];
  if (elsewhere === null) return refuse('no-contra', `There is no ${quoteWord(opposite(side))} on another market.`);
  const { price, size } = elsewhere;
  const qty = roundLots(Math.min(command.qty ?? Infinity, order?.open ?? Infinity, size), stock.lot);
  if (qty === 0) return refuse('odd-lot', `A commitment is for round lots of ${stock.lot}.`);
  const refusal =
    order &&
    (checkLimit(turn, order, price) ??
      checkTurn(stock, order, price) ??
      checkWhole(order, qty, stock.lot) ??
      refuseIfFrozen(freezerOf(stock, order)) ??
      checkTick(turn, order.restriction, price));
  if (refusal) return refusal;

  const left = size - qty >= stock.lot ? { price, size: size - qty } : null;
  turn.emit({
    type: 'away-quoted',
    bid: side === 'sell' ? left : stock.away.buy,
    offer: side === 'buy' ? left : stock.away.sell,
  });
  const allotment = order ? allot(order, qty, 'commitment') : allotOwn(qty, 'commitment');
  fill(turn, [{ side, order, allotment }], price, null, false);
  return null;
}

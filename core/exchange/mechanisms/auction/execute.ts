import type { Command } from '../../engine/commands.ts';
import type { Stock } from '../../engine/state.ts';
import { refuse, type Turn, type Verdict } from '../../engine/turn.ts';
import { bestLevel } from '../../market/book.ts';
import { roundLots, type Order } from '../../market/order.ts';
import type { Price } from '../../market/price.ts';
import { opposite, quoteWord, reaches } from '../../market/side.ts';
import { freezerOf, refuseIfFrozen } from '../orders/frozen.ts';
import { cancelRest, isImmediate } from '../orders/place.ts';
import { allot, sharesOf } from '../orders/trade.ts';
import { checkLimit, checkOwnSale, checkTick, tradable } from './checks.ts';
import { bestPriceFor, contraFor } from './contra.ts';
import { aheadOf, checkTurn, isAnnounced, mayTradeAt, ordinaryQueue } from './queue.ts';
import { tradeFor } from './trade-for.ts';

/** One trade at one price, against the interest that stands there. */
export function execute(turn: Turn, command: Command<'execute'>): Verdict {
  const { stock } = turn;
  const order = tradable(turn, command.order, command.price);
  if ('code' in order) return order;
  const price = command.price ?? bestPriceFor(stock, order);
  if (price === null) return nobodyThere(turn, order);

  const wanted = roundLots(Math.min(command.qty ?? Infinity, order.open, aheadFor(stock, order, price)), stock.lot);
  if (wanted === 0) return refuse('odd-lot', `Only round lots of ${stock.lot} trade in the auction.`);
  const refusal =
    checkLimit(turn, order, price) ??
    checkTurn(stock, order, price) ??
    refuseIfFrozen(freezerOf(stock, order)) ??
    checkTick(turn, order.restriction, price);
  if (refusal) return refusal;

  const contra = contraFor(stock, order, price, wanted);
  const qty = sharesOf(contra);
  if (qty === 0) return refuse('no-contra', `Nobody can trade with order ${order.id} at ${turn.show(price)}.`);
  if (order.tif === 'fok' && order.open - qty >= stock.lot) {
    cancelRest(turn, order, 'unfilled');
    return null;
  }
  const shortSale = order.from === 'specialist' && order.side === 'sell' ? checkOwnSale(turn, qty, price) : null;
  if (shortSale) return shortSale;
  const initiating = [allot(order, qty, 'incoming')];
  tradeFor(turn, { order, price, initiating, contra, approved: command.approved, isImprovement: false });
  return null;
}

/** An announced order jumps the queue only for the size quoted at its announcement. */
function aheadFor(stock: Stock, order: Order, price: Price): number {
  const jumps = isAnnounced(order) && aheadOf(stock, order, price, ordinaryQueue(stock, order.side)) !== undefined;
  return jumps ? order.represented!.firstFor! : Infinity;
}

function nobodyThere(turn: Turn, order: Order): Verdict {
  const { stock } = turn;
  if (isImmediate(order)) {
    cancelRest(turn, order, 'unfilled');
    return null;
  }
  const side = opposite(order.side);
  const barred = bestLevel(
    stock.book,
    side,
    ({ book, floor, price }) =>
      reaches(order.side, order.limit, price) && [...book, ...floor].some((other) => !mayTradeAt(stock, other, price)),
  );
  if (barred)
    return refuse('tick-test', `The ${quoteWord(side)} at ${turn.show(barred.price)} cannot trade on this tick.`);
  return refuse('no-contra', `There is no ${quoteWord(side)} that order ${order.id} can trade with.`);
}

import type { Command } from '../../engine/commands.ts';
import type { Allotment } from '../../engine/events.ts';
import type { Stock } from '../../engine/state.ts';
import { refuse, type Turn, type Verdict } from '../../engine/turn.ts';
import { bestLevel } from '../../market/book.ts';
import { roundLots, type Order } from '../../market/order.ts';
import type { Price } from '../../market/price.ts';
import { opposite, quoteWord, reaches } from '../../market/side.ts';
import { cancelRest, isImmediate } from '../orders/place.ts';
import { allot, sharesOf } from '../orders/trade.ts';
import { servedInOrder } from './ahead.ts';
import { tradable } from './checks.ts';
import { bestPriceFor, contraFor } from './contra.ts';
import { checkNamedOrder } from './gate.ts';
import { aheadOf, isAnnounced, mayTradeAt, ordinaryQueue } from './queue.ts';
import { tradeFor } from './trade-for.ts';

/** One trade at one price, against the interest that stands there. */
export function execute(turn: Turn, command: Command<'execute'>): Verdict {
  const { stock } = turn;
  const order = tradable(turn, command.order, command.price);
  if ('code' in order) return order;
  const best = bestPriceFor(stock, order);
  const price = command.price ?? best;
  if (price === null) return nobodyThere(turn, order);

  const wanted = roundLots(Math.min(command.qty ?? Infinity, order.open, aheadFor(stock, order, price)), stock.lot);
  if (wanted === 0) return refuse('odd-lot', `Only round lots of ${stock.lot} trade in the auction.`);
  const contra = contraFor(stock, order, price, wanted);
  const qty = sharesOf(contra);
  if (order.tif === 'fok' && qty > 0 && !fillsWhole(turn, order, price, contra)) {
    const refusal = checkNamedOrder(turn, { order, price, kind: 'auction' });
    if (!refusal) cancelRest(turn, order, 'unfilled');
    return refusal;
  }
  const initiating = [allot(order, qty, 'incoming')];
  return tradeFor(turn, order, {
    price,
    initiating,
    contra,
    asksOfficial: command.approved,
    isPriceChosen: price !== best,
    isStandingInterest: true,
  });
}

function fillsWhole(turn: Turn, order: Order, price: Price, contra: Allotment[]): boolean {
  const { side } = order;
  const initiating = [allot(order, sharesOf(contra), 'incoming')];
  const served = servedInOrder(turn, {
    price,
    kind: 'auction',
    order,
    side,
    initiating,
    contra,
    isStandingInterest: true,
  }).initiating;
  return order.open - sharesOf(served.filter((each) => each.order === order.id)) < turn.stock.lot;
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

// What surveillance looks for in each print. Forced contras are blameless throughout.
import type { Stock } from '../../engine/state.ts';
import type { Trade } from '../../engine/trade.ts';
import type { Turn } from '../../engine/turn.ts';
import { bestLevel } from '../../market/book.ts';
import { showShares } from '../../market/money.ts';
import type { Order } from '../../market/order.ts';
import type { Price } from '../../market/price.ts';
import { betters, quoteWord, reaches, type Side } from '../../market/side.ts';
import type { Tick } from '../../market/terms.ts';
import { tickAllows } from '../../market/tick.ts';
import { mayTradeAt } from '../auction/queue.ts';
import { tradedThrough } from '../its/mechanism.ts';
import { isChosen, isForced, sharesOf } from '../orders/trade.ts';
import { cite } from './cite.ts';

export function watchTrade(turn: Turn, trade: Trade): void {
  if (trade.parties.some(({ allotment }) => allotment.from === 'specialist')) {
    watchOwnTicks(turn, trade);
    watchDeal(turn, trade);
  }
  watchStops(turn, trade);
  watchAway(turn, trade);
}

/** Rule 104: buying on a plus tick, or selling on a minus tick, pushes the price instead of steadying it. */
export function destabilizes(side: Side, tick: Tick): boolean {
  return tick === (side === 'buy' ? 'plus' : 'minus');
}

/** Rule 92: a book order on this side that could have the price. */
export function bookOrderFor(stock: Stock, side: Side, price: Price): Order | undefined {
  const couldHaveIt = (order: Order): boolean =>
    order.from === 'book' && order.side === side && order.open >= stock.lot && mayTradeAt(stock, order, price);
  const level = bestLevel(
    stock.book,
    side,
    (each) => !reaches(side, each.price, price) || each.book.find(couldHaveIt) !== undefined,
  );
  return level?.book.find(couldHaveIt) ?? stock.book.aside.waiting.find(couldHaveIt);
}

function watchOwnTicks(turn: Turn, { parties, tick, price, kind, approved, position, order }: Trade): void {
  const chosen = parties.filter(({ allotment }) => isChosen(allotment));
  if (chosen.length === 0) return;
  const { side } = chosen[0]!;
  const shares = sharesOf(chosen.map(({ allotment }) => allotment));
  const what = `${showShares(shares)} at ${turn.show(price)} on a ${tick} tick`;
  const id = order?.id ?? null;
  if (destabilizes(side, tick) && !approved) {
    cite(turn, '104', id, `You ${side === 'buy' ? 'bought' : 'sold'} ${what} without a Floor Official's approval.`);
  }
  if (kind === 'auto-ex' && side === 'sell' && position < shares && !tickAllows('short', tick)) {
    cite(turn, '10a-1', id, `Your own offer sold ${what}, and left you short.`);
  }
}

function watchDeal(turn: Turn, { parties, price, order }: Trade): void {
  const own = parties.find(
    ({ allotment }) => allotment.from === 'specialist' && ['dealt', 'owed', 'improver'].includes(allotment.ground),
  );
  if (own === undefined || order === null) return;
  const passedOver = own.allotment.ground === 'improver' ? undefined : bookOrderFor(turn.stock, own.side, price);
  if (passedOver) {
    cite(
      turn,
      '92',
      order.id,
      `You dealt at ${turn.show(price)} ahead of book order ${passedOver.id}, which could have had that price.`,
    );
  }
  const isAgent = order.from === 'book' || order.represented !== null;
  const isDue = turn.stock.duties.some((duty) => duty.rule === '91' && duty.order === order.id);
  if (isAgent && !isDue && turn.rulebook.citable.includes('91'))
    turn.emit({ type: 'duty-began', rule: '91', order: order.id });
}

function watchStops(turn: Turn, { parties, price }: Trade): void {
  const shortChanged = parties.find(
    ({ order }) => order?.guaranteed && betters(order.side, price, order.guaranteed),
  )?.order;
  if (!shortChanged) return;
  const owed = turn.show(shortChanged.guaranteed!);
  cite(
    turn,
    '123A.40',
    shortChanged.id,
    `Your trade elected stop ${shortChanged.id}, so you owed it ${owed}; it got ${turn.show(price)}.`,
  );
}

function watchAway(turn: Turn, { parties, price, kind, order }: Trade): void {
  // Only trades that the specialist arranges for an order: not the crowd's, a block, a bell or an automatic print.
  if (order === null || (kind !== 'auction' && kind !== 'xpress')) return;
  const side = tradedThrough(turn.stock, price);
  if (side === undefined || parties.every((party) => party.side === order.side || isForced(party.allotment))) return;
  const away = turn.stock.away[side]!;
  const better = `${quoteWord(side)} of ${turn.show(away.price)} for ${showShares(away.size)}`;
  cite(turn, '15A', order.id, `You traded at ${turn.show(price)}, through another market's ${better}.`);
}

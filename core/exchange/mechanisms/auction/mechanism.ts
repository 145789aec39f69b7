import type { Command } from '../../engine/commands.ts';
import type { Mechanism } from '../../engine/rulebook.ts';
import type { Trade } from '../../engine/trade.ts';
import type { Turn, Verdict } from '../../engine/turn.ts';
import { bestLevel, ordersBetterThan } from '../../market/book.ts';
import type { Order } from '../../market/order.ts';
import { betters, SIDES } from '../../market/side.ts';
import { cancelRest, wait, waitsForTick } from '../orders/place.ts';
import { tradable } from './checks.ts';
import { canExecute } from './contra.ts';
import { agree, report } from './crowd-trade.ts';
import { deal } from './deal.ts';
import { execute } from './execute.ts';
import { improve } from './improve.ts';

export const auction: Mechanism = {
  handlers: { represent, execute, improve, deal, agree, report },
  afterTrade: unrestBarred,
  afterCommand: cancelStranded,
};

/** A print through a resting short sale leaves it barred by the tick, so it leaves the book and waits. */
function unrestBarred(turn: Turn, { price, kind }: Trade): void {
  const { stock } = turn;
  if (kind === 'closing') return;
  for (const side of SIDES) {
    const best = bestLevel(stock.book, side);
    if (best === undefined || !betters(side, best.price, price)) continue;
    for (const order of ordersBetterThan(stock.book, side, price)) {
      if (order.held === 0 && waitsForTick(stock, order)) wait(turn, order);
    }
  }
}

/** An immediate-or-cancel or fill-or-kill order waits only while there is something for it to trade with. */
function cancelStranded(turn: Turn): void {
  const { stock } = turn;
  if (stock.book.aside.waiting.length === 0) return;
  for (const order of stock.book.aside.waiting.filter(isNowOrNever)) {
    if (stock.phase !== 'trading' || !canExecute(stock, order)) cancelRest(turn, order, 'unfilled');
  }
}

function isNowOrNever({ tif, open }: Order): boolean {
  return (tif === 'ioc' || tif === 'fok') && open > 0;
}

/** The specialist bids aloud for the order so that the crowd can better the price. The published quote does not change. */
function represent(turn: Turn, command: Command<'represent'>): Verdict {
  const order = tradable(turn, command.order);
  if ('code' in order) return order;
  if (order.represented !== null) return null;
  const covered = turn.rulebook.hooks.represent.map((hook) => hook(turn, order)).find((each) => each !== null);
  turn.emit({
    type: 'represented',
    order: order.id,
    freezes: covered?.freezes ?? [],
    firstFor: covered?.firstFor ?? null,
  });
  return null;
}

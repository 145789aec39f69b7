// CHX: small orders execute at once against the specialist, at the best ITS quote or better.
import { checkIncrement } from '../../engine/checks.ts';
import type { Command } from '../../engine/commands.ts';
import type { Mechanism } from '../../engine/rulebook.ts';
import type { Stock } from '../../engine/state.ts';
import type { Turn, Verdict } from '../../engine/turn.ts';
import { roundLots, type Order } from '../../market/order.ts';
import { CENT } from '../../market/price.ts';
import { improved, opposite, reaches } from '../../market/side.ts';
import { allot, allotOwn, makeTrade } from '../orders/trade.ts';

const MAX_SHARES = 1099;
const MIN_SPREAD = 3 * CENT;

export const supermax: Mechanism = { handlers: { supermax: setUp }, arrive };

function setUp(turn: Turn, { enabled, improve }: Command<'supermax'>): Verdict {
  const tiers = (improve ?? turn.stock.supermax?.tiers ?? []).toSorted((a, b) => a.upTo - b.upTo);
  for (const { by } of tiers) {
    const refusal = checkIncrement(turn, by);
    if (refusal) return refusal;
  }
  turn.emit({ type: 'supermax-set', enabled, tiers });
  return null;
}

/** How much better than the ITS quote an order of this size does now. Never past the other side of that quote. */
function improvementFor({ supermax: settings, away, lot }: Stock, qty: number): number {
  const spread = away.buy && away.sell ? away.sell.price - away.buy.price : 0;
  if (!settings?.enabled || spread < MIN_SPREAD) return 0;
  const set = settings.tiers.find(({ upTo }) => qty <= upTo)?.by ?? 0;
  return Math.min(spread, qty === lot ? Math.max(set, CENT) : set);
}

function arrive(turn: Turn, order: Order): void {
  const { stock } = turn;
  const { side, qty } = order;
  const quote = stock.away[opposite(side)];
  const isPlain = order.from === 'book' && order.stop === null && order.type !== 'percentage' && order.tif !== 'close';
  const isEligible = isPlain && qty >= stock.lot && qty <= MAX_SHARES && stock.phase === 'trading';
  if (!isEligible || quote === null || !reaches(side, order.limit, quote.price)) return;
  const price = improved(opposite(side), quote.price, improvementFor(stock, qty));
  const lots = roundLots(qty, stock.lot);
  const [initiating, contra] = [[allot(order, lots, 'incoming')], [allotOwn(lots, 'guarantee')]];
  makeTrade(turn, { price, kind: 'auto-ex', clearsFloor: true, order, side, initiating, contra });
}

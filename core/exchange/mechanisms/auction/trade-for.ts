import type { Allotment } from '../../engine/events.ts';
import type { Stock } from '../../engine/state.ts';
import type { Turn } from '../../engine/turn.ts';
import type { Order } from '../../market/order.ts';
import type { Price } from '../../market/price.ts';
import { cancelRest, isImmediate } from '../orders/place.ts';
import { makeTrade, sharesOf } from '../orders/trade.ts';
import { bestPriceFor } from './contra.ts';
import { isAnnounced } from './queue.ts';

interface AuctionTrade {
  order: Order;
  price: Price;
  initiating: Allotment[];
  contra: Allotment[];
  approved: boolean | undefined;
  /** Made inside the quote, to better the order's price. */
  isImprovement: boolean;
}

/** Makes a trade that the specialist arranged for an order. */
export function tradeFor(
  turn: Turn,
  { order, price, initiating, contra, approved, isImprovement }: AuctionTrade,
): void {
  const { stock } = turn;
  const isXpress = order.type === 'xpress';
  const isPartial = order.open - sharesOf(initiating.filter((each) => each.order === order.id)) >= stock.lot;
  const keepsFloor = isXpress || isBetweenXpress(stock, order) || (isAnnounced(order) && isImprovement && isPartial);
  const kind = isXpress ? 'xpress' : 'auction';
  makeTrade(turn, { price, kind, clearsFloor: !keepsFloor, order, approved, side: order.side, initiating, contra });
  if (order.open > 0 && isImmediate(order) && bestPriceFor(stock, order) === null) cancelRest(turn, order, 'unfilled');
}

function isBetweenXpress(stock: Stock, order: Order): boolean {
  if (!order.behindXpress) return false;
  return stock.book.aside.waiting.some(
    (other) => other.type === 'xpress' && other.side === order.side && other.standing > order.standing,
  );
}

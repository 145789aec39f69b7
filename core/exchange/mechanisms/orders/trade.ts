// Printing a trade and filling its parties, once the gate has passed it.
import { liveOrder } from '../../engine/apply-orders.ts';
import { isTradingTime } from '../../engine/checks.ts';
import type { Allotment } from '../../engine/events.ts';
import type { Stock } from '../../engine/state.ts';
import type { Party, Trade } from '../../engine/trade.ts';
import type { Turn } from '../../engine/turn.ts';
import { roundLots, type Order } from '../../market/order.ts';
import type { Price } from '../../market/price.ts';
import { opposite, reaches, type Side } from '../../market/side.ts';
import type { Ground, PrintKind } from '../../market/terms.ts';
import { tickAfter, tickAllows, type Sale } from '../../market/tick.ts';
import { cancelRest } from './place.ts';

export interface TradeTerms {
  price: Price;
  kind: PrintKind;
  clearsFloor: boolean;
  /** The order that it is made for. */
  order: Order | null;
  approved?: boolean;
  /** The sale that the specialist's own part is judged against, if not the last (Rule 1003). */
  basis?: Sale;
  /** The side of `initiating`; `contra` is the other side. */
  side: Side;
  initiating: Allotment[];
  contra: Allotment[];
}

const FORCED: ReadonlySet<Ground> = new Set(['forced', 'default', 'odd-lot', 'owed', 'guarantee', 'imbalance']);

/** A trade for the specialist's account that he had no say in. */
export function isForced({ from, ground }: Allotment): boolean {
  return from === 'specialist' && FORCED.has(ground);
}

export function isChosen({ from, ground }: Allotment): boolean {
  return from === 'specialist' && !FORCED.has(ground);
}

export function allot(order: Order, shares: number, ground: Ground): Allotment {
  return { order: order.id, from: order.from, shares, ground };
}

export function allotOwn(shares: number, ground: Ground): Allotment {
  return { order: null, from: 'specialist', shares, ground };
}

export function sharesOf(parts: readonly { shares: number }[]): number {
  let sum = 0;
  for (const { shares } of parts) sum += shares;
  return sum;
}

/** Fills the orders one after another until `qty` is used up. */
export function allotInTurn(orders: readonly Order[], qty: number, lot: number, ground: Ground): Allotment[] {
  const allotments: Allotment[] = [];
  let left = qty;
  for (const order of orders) {
    if (left === 0) break;
    const shares = Math.min(left, roundLots(order.open, lot));
    if (shares > 0) allotments.push(allot(order, shares, ground));
    left -= shares;
  }
  return allotments;
}

export function makeTrade(turn: Turn, terms: TradeTerms): void {
  const trade = print(turn, terms);
  fill(turn, trade.parties, trade.price, trade.print, false);
  finishTrade(turn, trade);
}

export function print(turn: Turn, terms: TradeTerms): Trade {
  const { stock } = turn;
  const { price, kind, clearsFloor, order, approved = false, side, initiating, contra } = terms;
  const qty = sharesOf(initiating);
  if (qty <= 0 || qty !== sharesOf(contra) || qty % stock.lot !== 0) {
    throw new Error(`A trade of ${qty} against ${sharesOf(contra)} does not add up.`);
  }
  const parties = partiesOf(turn, side, initiating);
  const other = opposite(side);
  for (const allotment of contra) parties.push(partyOf(stock, other, allotment));
  const tick = tickAfter(stock, price);
  const ownTick = terms.basis ? tickAfter(terms.basis, price) : tick;
  const number = stock.prints + 1;
  turn.emit({
    type: 'printed',
    print: number,
    price,
    qty,
    kind,
    tick,
    clearsFloor,
    order: order?.id ?? null,
    approved,
  });
  return { print: number, price, qty, kind, tick, ownTick, order, approved, position: stock.account.position, parties };
}

export function partiesOf({ stock }: Turn, side: Side, allotments: readonly Allotment[]): Party[] {
  return allotments.map((allotment) => partyOf(stock, side, allotment));
}

function partyOf(stock: Stock, side: Side, allotment: Allotment): Party {
  return { side, order: allotment.order === null ? null : liveOrder(stock, allotment.order), allotment };
}

/** Fills each party, and then the odd tail of each order whose round lots are complete. */
export function fill(
  turn: Turn,
  parties: readonly Party[],
  price: Price,
  number: number | null,
  assigned: boolean,
): void {
  for (const { side, allotment } of parties) emitFill(turn, side, allotment, price, number, assigned);
  for (const { order } of parties) {
    if (order === null || order.held > 0 || order.open === 0 || order.open >= turn.stock.lot) continue;
    // The order may have been repriced while its shares were held.
    if (reaches(order.side, order.limit, price)) fillOddLot(turn, order, price, number);
    else turn.emit({ type: 'placed', order: order.id, place: 'odd-lot', priority: false, firmAt: null });
  }
}

/** What follows any print: waiting odd lots are filled, and the mechanisms have their say. */
export function finishTrade(turn: Turn, trade: Trade): void {
  // A trade agreed earlier may be reported in a halt, when nothing new can trade.
  if (turn.stock.book.aside['odd-lot'].length > 0 && (isTradingTime(turn) || trade.kind === 'closing'))
    fillOddLots(turn, trade.print);
  for (const afterTrade of turn.rulebook.hooks.afterTrade) afterTrade(turn, trade);
}

/** Fills the waiting odd lots that the last sale suits. `number` is its print, if it has only just been made. */
export function fillOddLots(turn: Turn, number: number | null): void {
  const { last, tick, book } = turn.stock;
  const oddLots = book.aside['odd-lot'].filter(
    ({ side, limit, restriction, open }) => open > 0 && reaches(side, limit, last) && tickAllows(restriction, tick),
  );
  for (const order of oddLots) fillOddLot(turn, order, last, number);
}

function fillOddLot(turn: Turn, order: Order, price: Price, number: number | null): void {
  // The specialist cannot be the other side of his own order.
  if (order.from === 'specialist') return cancelRest(turn, order, 'unfilled');
  const shares = order.open;
  emitFill(turn, order.side, allot(order, shares, 'odd-lot'), price, number, false);
  emitFill(turn, opposite(order.side), allotOwn(shares, 'odd-lot'), price, number, false);
}

function emitFill(
  turn: Turn,
  side: Side,
  allotment: Allotment,
  price: Price,
  number: number | null,
  assigned: boolean,
): void {
  const { order, from, shares, ground, working } = allotment;
  const event = { type: 'filled', order, from, shares, ground, side, price, print: number, assigned } as const;
  turn.emit(working ? { ...event, working } : event);
}

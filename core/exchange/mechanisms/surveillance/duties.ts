// Duties with a time limit: assigning (1001), confirming (91) and displaying (79A.15).
import { cite } from '../../engine/cite.ts';
import type { Command } from '../../engine/commands.ts';
import type { MarketEvent } from '../../engine/events.ts';
import type { Timer } from '../../engine/rulebook.ts';
import type { Duty, Stock } from '../../engine/state.ts';
import { refuse, type Turn, type Verdict } from '../../engine/turn.ts';
import { bestLevel, levelsBetterThan, ordersAt } from '../../market/book.ts';
import type { Order } from '../../market/order.ts';
import { shown } from '../../market/quote.ts';
import { betters, SIDES, type Side } from '../../market/side.ts';
import { SECOND, type Time } from '../../market/time.ts';

const LIMIT_MS: Record<Duty['rule'], number> = { '1001': 60 * SECOND, '91': 60 * SECOND, '79A.15': 30 * SECOND };

const ARRIVAL_EVENTS: ReadonlySet<MarketEvent['type']> = new Set(['entered', 'placed', 'auto-ex-entered', 'routed']);

const MISSED: Record<Duty['rule'], (order: string) => string> = {
  '1001': (order) => `The automatic execution of order ${order} stayed unassigned for over 60 seconds.`,
  '91': (order) => `You dealt with order ${order}, which you represent, and did not confirm it within 60 seconds.`,
  '79A.15': (order) => `Order ${order} bettered your quote, and was neither shown nor executed within 30 seconds.`,
};

/** The last moment at which the duty is still on time; null once missed, or while its clock is stopped. */
export function deadlineOf(stock: Stock, duty: Duty): Time | null {
  if (duty.missed || (duty.rule === '79A.15' && stock.displayStoppedAt !== null)) return null;
  return duty.at + duty.stoppedMs + LIMIT_MS[duty.rule];
}

export const dutyTimer: Timer = {
  dueAt(stock) {
    let first = Infinity;
    for (const duty of stock.duties) first = Math.min(first, deadlineOf(stock, duty) ?? Infinity);
    return first === Infinity ? null : first + 1;
  },
  fallDue(turn) {
    for (const { rule, order } of turn.stock.duties.filter(
      (duty) => (deadlineOf(turn.stock, duty) ?? Infinity) < turn.now,
    )) {
      turn.emit({ type: 'duty-missed', rule, order });
      cite(turn, rule, order, MISSED[rule](order));
    }
  },
};

export function confirm(turn: Turn, { order }: Command<'confirm'>): Verdict {
  const due = turn.stock.duties.filter(
    (duty) => duty.rule === '91' && (duty.order === order || duty.order.startsWith(`${order}/`)),
  );
  if (due.length === 0) return refuse('too-late', `No deal with order ${order} is waiting to be confirmed.`);
  for (const duty of due) turn.emit({ type: 'duty-ended', rule: '91', order: duty.order });
  return null;
}

/** Starts the display clock for each order that betters the quote, and ends it for those that no longer do. */
export function watchDisplay(turn: Turn): void {
  const { stock } = turn;
  if (!hasDisplayDuty(stock) && !hasUnshown(stock)) return;
  if (!turn.rulebook.citable.includes('79A.15')) return;

  // An arrival changes nothing for any other order, and going through them all each time would be quadratic.
  const [first] = turn.events;
  const isArrival = first?.type === 'entered' && turn.events.every(({ type }) => ARRIVAL_EVENTS.has(type));
  const orders = isArrival ? [stock.orders.get(first.terms.id)!] : ordersAheadOfQuote(stock);
  const unshown = new Set(orders.filter((order) => mustBeShown(turn, order)).map(({ id }) => id));
  for (const { order } of isArrival ? [] : stock.duties.filter(({ rule }) => rule === '79A.15')) {
    if (!unshown.delete(order)) turn.emit({ type: 'duty-ended', rule: '79A.15', order });
  }
  if (stock.phase === 'trading') for (const order of unshown) turn.emit({ type: 'duty-began', rule: '79A.15', order });
}

function hasDisplayDuty({ duties }: Stock): boolean {
  for (const { rule } of duties) if (rule === '79A.15') return true;
  return false;
}

function hasUnshown(stock: Stock): boolean {
  return stock.book.aside.waiting.length > 0 || hasBetterResting(stock, 'buy') || hasBetterResting(stock, 'sell');
}

function hasBetterResting(stock: Stock, side: Side): boolean {
  const best = bestLevel(stock.book, side);
  const published = shown(stock, side);
  return best !== undefined && (published === null || betters(side, best.price, published.price));
}

function ordersAheadOfQuote(stock: Stock): Order[] {
  const { waiting } = stock.book.aside;
  const sides = SIDES.filter((side) => hasBetterResting(stock, side));
  if (sides.length === 0) return waiting;
  const levels = sides.flatMap((side) => levelsBetterThan(stock.book, side, shown(stock, side)?.price ?? null));
  return [...levels.flatMap(ordersAt), ...waiting];
}

function mustBeShown({ stock, rulebook }: Turn, { from, open, limit, side, place, restriction }: Order): boolean {
  // An order that waits for a tick can be neither shown nor executed.
  const canBeShown = place === 'resting' || (place === 'waiting' && restriction === null);
  if (!canBeShown || limit === null || open < stock.lot || stock.phase === 'closed') return false;
  const published = shown(stock, side);
  if (published !== null && !betters(side, limit, published.price)) return false;
  const within = rulebook.directPlus?.maxMove ?? null;
  return from === 'book' || (from === 'crowd' && within !== null && Math.abs(limit - stock.last) <= within);
}

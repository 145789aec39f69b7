import type { Stock } from '../../exchange/engine/state.ts';
import { levelsBetterThan } from '../../exchange/market/book.ts';
import { showShares } from '../../exchange/market/money.ts';
import { roundLots, type Order } from '../../exchange/market/order.ts';
import { onIncrement, type Price } from '../../exchange/market/price.ts';
import { realMarket, shown } from '../../exchange/market/quote.ts';
import type { Sized } from '../../exchange/market/records.ts';
import {
  backedOff,
  betters,
  improved,
  opposite,
  quoteWord,
  reaches,
  SIDES,
  signOf,
  type Side,
} from '../../exchange/market/side.ts';
import { tickAfter, tickAllows } from '../../exchange/market/tick.ts';
import { SECOND, type Time } from '../../exchange/market/time.ts';
import { bestPriceFor } from '../../exchange/mechanisms/auction/contra.ts';
import { mayTradeAt, queueOf } from '../../exchange/mechanisms/auction/queue.ts';
import { freezerOfSide } from '../../exchange/mechanisms/orders/frozen.ts';
import { isImmediate } from '../../exchange/mechanisms/orders/place.ts';
import { sideWanted } from '../../exchange/mechanisms/quoting/mechanism.ts';
import { readyToRest } from '../../exchange/mechanisms/quoting/rest-waiting.ts';
import { deadlineOf } from '../../exchange/mechanisms/surveillance/duties.ts';
import { holdsHimTo } from '../../exchange/mechanisms/surveillance/mechanism.ts';
import { destabilizes } from '../../exchange/mechanisms/surveillance/trades.ts';
import type { Advice } from './need.ts';
import { advice, isUnderway, task, type Step, type StockContext, type Task, type TaskSource } from './task.ts';

/** How long a gapped quote is left to draw in the other side, and a non-firm one to let a fast market settle. */
const UNUSUAL_MS = 8 * SECOND;
const INFLUX_SHARES = 10_000;
const GAP_STEPS = 6;
const OWN_SIZE = 500;
/** Past this the model adds nothing more to his position by choice. */
const POSITION_LIMIT = 5000;

export const quotingTasks: TaskSource = { tasks, wakeAt: ({ stock }) => unusualUntil(stock) };
export const gappingTasks: TaskSource = { tasks: gapTasks };

/** When a gapped or non-firm quote has had its time. */
export function unusualUntil({ quote, phaseSince, reopensAt }: Stock): Time | null {
  if (quote.mode === 'firm') return null;
  const isFastReopening = quote.mode === 'non-firm' && reopensAt !== null && quote.at < phaseSince + UNUSUAL_MS;
  return (isFastReopening ? phaseSince : quote.at) + UNUSUAL_MS;
}

function tasks(context: StockContext): Task[] {
  const { stock, now } = context;
  if (!isUnderway(context) || stock.crosses.length > 0) return [];
  const until = unusualUntil(stock);
  if (until !== null && stock.quote.mode === 'gapped' && now < until) return [];
  const resting = stock.book.aside.waiting.length > 0 ? readyToRest(stock) : [];
  const hasLapsed = until !== null && now >= until;
  const since =
    stock.staleSince ??
    resting[0]?.at ??
    (hasLapsed ? until : (exposedSide(stock) ?? spentSide(stock)) ? stock.quote.at : null);
  if (since === null) return [];
  const deadlines = stock.duties.flatMap((duty) => (duty.rule === '79A.15' ? (deadlineOf(stock, duty) ?? []) : []));
  return [
    task(context, `quote ${stock.quote.number}`, {
      kind: 'quote',
      duty: 'quoting',
      since,
      dueAt: deadlines.length > 0 ? Math.min(...deadlines) : null,
      text: () => whyRequote(stock, resting, hasLapsed),
      advise: () => requote(context, resting),
    }),
  ];
}

function whyRequote(stock: Stock, resting: Order[], hasLapsed: boolean): string {
  if (stock.quote.buy === null && stock.quote.sell === null) return `Publish a quote in ${stock.symbol}`;
  if (hasLapsed) return `Requote: the quote is still ${stock.quote.mode}`;
  for (const side of SIDES)
    if (shown(stock, side)?.isDefault) return `Requote: the ${quoteWord(side)} is a default 100`;
  for (const side of SIDES) {
    const [published, real, word] = [shown(stock, side), realMarket(stock, side), quoteWord(side)];
    if (real && (!published || betters(side, real.price, published.price))) return `Requote: there is a better ${word}`;
    if (published && published.price !== real?.price) return `Requote: the ${word} has gone`;
    if (published && real && real.size < published.size) return `Requote: the ${word} has shrunk`;
  }
  if (resting.length > 0) return 'Requote: a waiting order can rest';
  const spent = spentSide(stock);
  if (spent) return `Requote: the ${quoteWord(spent)} has traded`;
  const exposed = exposedSide(stock);
  return exposed ? `Requote: your own ${quoteWord(exposed)} is on a bad tick` : 'Requote: there is more size to show';
}

/** Whether an automatic execution against the model's own interest at this price would be within Rules 104 and 10a-1. */
function isSafe(stock: Stock, side: Side, price: Price): boolean {
  const tick = tickAfter(stock, price);
  return side === 'sell' ? tickAllows('short', tick) : !destabilizes(side, tick);
}

function exposedSide(stock: Stock): Side | undefined {
  for (const { side, limit, open } of stock.book.ownQuotes) if (open > 0 && !isSafe(stock, side, limit!)) return side;
  return undefined;
}

/** A side that has traded all it owed, with only tick-barred shares behind it and an order waiting on them. */
function spentSide(stock: Stock): Side | undefined {
  if (stock.book.aside.waiting.length === 0) return undefined;
  return SIDES.find((side) => {
    const published = shown(stock, side);
    if (published?.owed !== 0) return false;
    return queueOf(stock, opposite(side)).some(
      (order) => mayTradeAt(stock, order, published.price) && bestPriceFor(stock, order) === null,
    );
  });
}

function isTiedUp(stock: Stock): boolean {
  return SIDES.some((side) => holdsHimTo(stock, side) ?? freezerOfSide(stock, side));
}

function requote(context: StockContext, resting: Order[]): Advice | null {
  const { stock, now } = context;
  // An order that holds the model to his quote is executed first.
  if (isTiedUp(stock)) return null;
  const joining = resting.filter((order) => !isImmediate(order));
  const [bid, offer] = SIDES.map((side) => sideWanted(stock, side, undefined, undefined, joining));
  const ownBid = ownInterest(stock, 'buy', bid ?? null, offer ?? null);
  const ownOffer = ownInterest(stock, 'sell', offer ?? null, ownBid ?? bid ?? null);
  const step: Step<'quote'> = { do: 'quote' };
  if (ownBid) Object.assign(step, { bid: ownBid.price, bidSize: ownBid.size, rest: true });
  if (ownOffer) Object.assign(step, { offer: ownOffer.price, offerSize: ownOffer.size, rest: true });
  if (stock.reopensAt !== null && now < stock.phaseSince + UNUSUAL_MS) {
    return advice(
      context,
      { ...step, mode: 'non-firm' },
      'The market is fast just after a reopening: a non-firm quote keeps Direct+ off.',
    );
  }
  const why =
    (ownBid ?? ownOffer)
      ? 'Show the real market, with some of your own where it is thin or where you can cut your position.'
      : 'Show the real market.';
  return advice(context, step, why);
}

/** How far from the last sale the model lets the market get before he steps in. */
export function maxGapFromLast({ increment, last }: Pick<Stock, 'increment' | 'last'>): number {
  return Math.max(3 * increment, last / 500);
}

/** The whole side with the model's own interest in it, or null when he stays out. */
function ownInterest(stock: Stock, side: Side, real: Sized | null, other: Sized | null): Sized | null {
  const { increment, last, lot } = stock;
  const exposure = signOf(side) * stock.account.position;
  if (real !== null && signOf(side) * (last - real.price) <= maxGapFromLast(stock)) {
    const size = roundLots(Math.min(-exposure, 2 * OWN_SIZE), lot);
    return size >= OWN_SIZE && isSafe(stock, side, real.price) ? { price: real.price, size: real.size + size } : null;
  }
  if (exposure >= POSITION_LIMIT) return null;
  let price = onIncrement(backedOff(side, last, maxGapFromLast(stock) / 2), increment);
  if (other !== null && reaches(side, price, other.price)) price = backedOff(side, other.price, increment);
  const helps = price > 0 && (real === null || betters(side, price, real.price));
  return helps && isSafe(stock, side, price) ? { price, size: OWN_SIZE } : null;
}

function gapTasks(context: StockContext): Task[] {
  const { stock } = context;
  if (stock.book.aside.waiting.length < 2 || !isUnderway(context) || stock.quote.mode !== 'firm') return [];
  if (stock.crosses.length > 0 || isTiedUp(stock) || stock.book.aside.waiting.some(cannotWait)) return [];
  return SIDES.flatMap((side) => {
    const influx = queueOf(stock, side).filter(({ limit, restriction }) => limit === null && restriction === null);
    const shares = influx.reduce((sum, { open }) => sum + open, 0);
    if (shares < INFLUX_SHARES) return [];
    const prices = [stock.last, ...SIDES.flatMap((each) => realMarket(stock, each)?.price ?? [])];
    const edge = (side === 'buy' ? Math.max(...prices) : Math.min(...prices)) as Price;
    const far = onIncrement(improved(side, edge, GAP_STEPS * stock.increment), stock.increment);
    const depth = levelsBetterThan(stock.book, opposite(side), far).reduce((sum, level) => sum + level.shares, 0);
    if (depth >= shares || !betters(side, far, edge)) return [];
    const step = {
      do: 'quote',
      mode: 'gapped',
      [quoteWord(opposite(side))]: far,
      bidSize: stock.lot,
      offerSize: stock.lot,
    } as const;
    return task(context, `gap ${influx[0]!.id}`, {
      kind: 'gap',
      duty: 'quoting',
      since: influx[0]!.at,
      text: () => `Influx: ${showShares(shares)} to ${side} at the market`,
      advise: () =>
        advice(context, step, 'Gap the quote: it advertises the imbalance, and gives the other side time to come in.'),
    });
  });
}

/** Orders that a gapped quote's pause must not hold up. */
export function cannotWait(order: Order): boolean {
  return isImmediate(order) || order.guaranteed !== null || (order.represented?.freezes.length ?? 0) > 0;
}

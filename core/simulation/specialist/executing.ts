import { isAnnounced, queueOf } from '../../exchange/mechanisms/auction/queue.ts';
import { showShares } from '../../exchange/market/money.ts';
import { roundLots, type Order } from '../../exchange/market/order.ts';
import { realMarket } from '../../exchange/market/quote.ts';
import { reaches, SIDES } from '../../exchange/market/side.ts';
import type { Time } from '../../exchange/market/time.ts';
import { deadlineOf } from '../../exchange/mechanisms/surveillance/duties.ts';
import type { Advice, NeedKind } from './need.ts';
import { advice, isUnderway, job, orderWords, priceWords, type Desk, type Job, type Look } from './task.ts';
import { adviseOn, mustRepresent } from './execution-advice.ts';
import { cannotWait, unusualUntil } from './quoting.ts';

const CONVERTED_SHARES = 500;

/** On each side, the first order in turn for which something can be done. */
export const executingDesk: Desk = {
  jobs(look) {
    if (look.stock.book.aside.waiting.length === 0 || !isUnderway(look)) return [];
    const jobs = SIDES.flatMap((side) => {
      const queue = queueOf(look.stock, side);
      for (const order of queue) {
        const next = adviseOn(look, order);
        if (next) return executeJob(look, order, next, queue);
      }
      return [];
    });
    // A stop that is owed a price goes before any trade that could give it a worse one.
    return jobs.sort((a, b) => Number(b.kind === 'stop') - Number(a.kind === 'stop') || a.since - b.since);
  },
};

function executeJob(look: Look, order: Order, next: Advice, queue: Order[]): Job {
  const duty = look.stock.duties.find((each) => each.rule === '79A.15' && each.order === order.id);
  const kind = kindOf(look, order, next);
  return job(look, `execute ${order.id}`, {
    kind,
    duty: 'executing',
    order: order.id,
    since: order.at,
    readyAt: readyAt(look, order),
    dueAt: duty ? deadlineOf(look.stock, duty) : null,
    text: () => `${wordsFor(look, order, kind)}${queue.length > 1 ? ` (+${queue.length - 1} more)` : ''}`,
    advise: () => next,
  });
}

function kindOf(look: Look, order: Order, next: Advice): NeedKind {
  if (order.type === 'xpress') return 'xpress';
  if (order.stop !== null) return 'stop';
  if (isAnnounced(order) || (order.represented === null && mustRepresent(look, order))) return 'announce';
  return next.action.do === 'commit' ? 'commit' : 'execute';
}

function wordsFor(look: Look, order: Order, kind: NeedKind): string {
  const words = orderWords(look, order.side, order.open, order.limit);
  if (kind === 'xpress') return `XPress: ${words.toLowerCase()}`;
  if (kind === 'stop') return `Stop elected: ${words.toLowerCase()}`;
  if (kind === 'commit') return `${words}: better away`;
  return kind === 'announce' && order.represented === null ? `Announce: ${words.toLowerCase()}` : `${words} waits`;
}

function readyAt({ stock, rulebook }: Look, order: Order): Time {
  const { waiting } = stock.book.aside;
  // The crowd's window is cut short when others are waiting, or the queue would only grow.
  if (isAnnounced(order) && waiting.length === 1) return order.represented!.at + rulebook.improvementWindowMs!;
  return stock.quote.mode === 'gapped' && !waiting.some(cannotWait) ? unusualUntil(stock)! : order.at;
}

/** A new percentage order may be put to work before any print elects it. */
export const convertingDesk: Desk = {
  jobs: (look) =>
    look.stock.book.aside.percentage.flatMap((order) => {
      const price = realMarket(look.stock, order.side)?.price;
      const qty = roundLots(Math.min(order.open, CONVERTED_SHARES), look.stock.lot);
      if (
        !isUnderway(look) ||
        order.open !== order.qty ||
        !price ||
        !reaches(order.side, order.limit, price) ||
        qty === 0
      )
        return [];
      return job(look, `convert ${order.id}`, {
        kind: 'convert',
        duty: 'executing',
        order: order.id,
        since: order.at,
        text: () => `Percentage order to ${order.side} ${showShares(order.open)}`,
        advise: () =>
          advice(
            look,
            { do: 'convert', order: order.id, qty, price },
            `Converting some at ${priceWords(look, price)} adds depth without moving the price.`,
          ),
      });
    }),
};

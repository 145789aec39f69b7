import type { Action, Verb } from '../exchange/engine/commands.ts';
import { preview } from '../exchange/engine/engine.ts';
import type { Entry, MarketEvent } from '../exchange/engine/events.ts';
import type { Post, Stock } from '../exchange/engine/state.ts';
import { showShares } from '../exchange/market/money.ts';
import { showPrice, type Price } from '../exchange/market/price.ts';
import { isOwnQuote } from '../exchange/market/quote.ts';
import { quoteWord } from '../exchange/market/side.ts';
import { SPECIALIST, type CitedRule } from '../exchange/market/terms.ts';
import type { Time } from '../exchange/market/time.ts';
import { ruleForCitation, ruleForRefusal } from '../rule-text/lookup.ts';
import type { Outcome } from './types.ts';
import { fillWords, nameOf } from './words.ts';

/** The actions that can be put to a Floor Official. */
const CAN_ASK: ReadonlySet<Verb> = new Set(['execute', 'improve', 'deal', 'commit', 'open', 'close']);

/** Whether a Floor Official's approval could avoid the citation. */
export function canAsk(verb: Verb, rule: CitedRule): boolean {
  return CAN_ASK.has(verb) && (rule === '104' || rule === '79A.30');
}

/** What the action would do now. A split is the trainee's own work, so only its being impossible is told. */
export function previewOutcome(post: Post, action: Action, now: Time): Outcome {
  const entry = preview(post, { ...action, at: now });
  const stock = post.stocks.get(action.stock);
  if (action.do === 'assign' || stock === undefined) return outcomeOf(entry);
  const warnings = entry.events.flatMap((event) =>
    event.type === 'cited' && event.against === SPECIALIST
      ? {
          cited: event.rule,
          message: event.message,
          fine: event.fine,
          rule: ruleForCitation(event.rule),
          canAsk: canAsk(action.do, event.rule),
        }
      : [],
  );
  return { ...outcomeOf(entry), lines: entry.events.flatMap((event) => eventWords(post, stock, event)), warnings };
}

/** For an action that has been sent: only a refusal, or a Floor Official's reason, is left to tell. */
export function outcomeOf({ refusal, events }: Entry): Outcome {
  const lines = events.flatMap((event) =>
    event.type === 'approved' ? `The Floor Official approves: ${event.why}.` : [],
  );
  return { refusal: refusal && { ...refusal, rule: ruleForRefusal(refusal.code) }, lines, warnings: [] };
}

function eventWords(post: Post, stock: Stock, event: MarketEvent): string | [] {
  const at = (price: Price): string => showPrice(price, stock.increment);
  switch (event.type) {
    case 'printed':
      return `${showShares(event.qty)} print at ${at(event.price)}, on a ${event.tick} tick.`;
    case 'filled': {
      if (event.ground === 'incoming' || event.ground === 'odd-lot') return [];
      const broker = event.order === null ? undefined : stock.orders.get(event.order)?.broker;
      const words = fillWords(event, nameOf(post.rulebook.words, event.from, event.order, broker));
      return event.print === null ? `${words}, at ${at(event.price)}.` : `${words}.`;
    }
    case 'entered': {
      const { id, side, qty, limit } = event.terms;
      return isOwnQuote(id) ? `${showShares(qty)} of the ${quoteWord(side)} at ${at(limit!)} are your own.` : [];
    }
    case 'placed':
      return event.place === 'resting' && stock.orders.get(event.order)?.place === 'waiting'
        ? `Order ${event.order} has nothing to trade with, and rests.`
        : [];
    case 'cancelled':
      return event.why === 'unfilled' ? `${showShares(event.shares)} of order ${event.order} are cancelled.` : [];
    case 'stop-elected':
      return `It elects stop ${event.order}${event.guaranteed === null ? '' : `, and you will owe it ${at(event.guaranteed)}`}.`;
    case 'represented':
      return event.freezes.length > 0
        ? 'The quoted interest is frozen until it executes.'
        : 'The crowd hears the order, and may better the price.';
    default:
      return [];
  }
}

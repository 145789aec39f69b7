// What the post tells the user about a moment. The reasons are the engine's own, read from its events.
import type { Entry, Execution, MarketEvent } from '../exchange/engine/events.ts';
import { showMoney, showShares } from '../exchange/market/money.ts';
import type { Price } from '../exchange/market/price.ts';
import { SPECIALIST } from '../exchange/market/terms.ts';
import { ROUTING_WORDS } from '../exchange/mechanisms/direct-plus/routing.ts';
import { sharesOf } from '../exchange/mechanisms/orders/trade.ts';
import { explainSplit, listShares, MISTAKE_WORDS } from '../exchange/mechanisms/split/explain.ts';
import {
  ruleForCitation,
  ruleForGround,
  ruleForMistake,
  ruleForRejection,
  ruleForRouting,
} from '../rule-text/lookup.ts';
import type { Notice } from './types.ts';

export interface NoticeContext {
  entry: Entry;
  at: (price: Price) => string;
  /** The execution that an `assigned` event settles. */
  execution: (order: string) => Execution | undefined;
}

type Draft = Pick<Notice, 'tone' | 'title' | 'lines' | 'rule'>;

function note(title: string, rule: string | null, ...lines: string[]): Draft {
  return { tone: 'note', title, rule, lines };
}

export function noticeFor(event: MarketEvent, context: NoticeContext): Draft | null {
  const { at } = context;
  switch (event.type) {
    case 'assigned':
      return splitNotice(event, context);
    case 'cited': {
      const rule = ruleForCitation(event.rule);
      if (event.against !== SPECIALIST)
        return note(`${event.against} is cited under Rule ${event.rule}`, rule, event.message);
      // A wrong split has its own, fuller notice.
      if (event.rule === '72') return null;
      return {
        tone: 'wrong',
        title: `Rule ${event.rule}: fined ${showMoney(event.fine)}`,
        rule,
        lines: [event.message],
      };
    }
    case 'filled': {
      if (event.assigned || (event.ground !== 'forced' && event.ground !== 'default')) return null;
      const what = `You ${event.side === 'buy' ? 'bought' : 'sold'} ${showShares(event.shares)} at ${at(event.price)}`;
      const why =
        event.ground === 'forced'
          ? 'Your firm quote was owed, and its interest had gone.'
          : 'The default 100 is yours to honour, once.';
      return note(`${what}, forced`, ruleForGround(event.ground), why);
    }
    case 'routed':
      if (event.reason === 'balance') return null;
      return note(
        `Order ${event.order} was not executed automatically`,
        ruleForRouting(event.reason),
        `Because ${ROUTING_WORDS[event.reason].long}.`,
      );
    case 'rejected':
      return note(`Order ${event.terms.id} was rejected`, ruleForRejection(event.code));
    case 'stop-elected':
      return note(
        `Stop ${event.order} is elected`,
        'stops',
        event.guaranteed
          ? `Your own trade elected it, so you owe it ${at(event.guaranteed)}.`
          : 'It goes to the auction, with no price owed.',
      );
    case 'agreed':
      return note(
        `The crowd agreed ${showShares(event.agreement.qty)} at ${at(event.agreement.price)}`,
        'agreed-trades',
        'The shares are taken now, and print when the brokers report them.',
      );
    case 'news':
      return { tone: 'news', title: event.headline, rule: null, lines: [] };
    default:
      return null;
  }
}

function splitNotice(event: MarketEvent<'assigned'>, { entry, at, execution: find }: NoticeContext): Draft | null {
  const execution = find(event.order);
  if (execution === undefined) return null;
  const what = `${showShares(execution.qty)} at ${at(execution.price)}`;
  const forced = sharesOf(event.shares.filter(({ ground }) => ground === 'forced'));
  if (event.mistake !== null) {
    const { name, lesson } = MISTAKE_WORDS[event.mistake];
    const cited = entry.events.find((each) => each.type === 'cited');
    const lines = [
      `You gave ${listShares(execution.claims, event.shares)}.`,
      `${name}. ${lesson}`,
      'The right split:',
      ...explainSplit(execution),
    ];
    const title = `Wrong split of ${what}${cited ? `: fined ${showMoney(cited.fine)}` : ''}`;
    return { tone: 'wrong', title, lines, rule: ruleForMistake(event.mistake) };
  }
  const lines = explainSplit({ ...execution, model: event.shares });
  const isOwnWork = entry.actor === 'user' || entry.actor === 'coached';
  if (forced > 0) {
    return {
      tone: isOwnWork ? 'right' : 'note',
      title: `Split of ${what}: ${showShares(forced)} forced on you`,
      lines,
      rule: 'forced-contra',
    };
  }
  return isOwnWork
    ? { tone: 'right', title: `Split of ${what}`, lines, rule: ruleForGround(event.shares[0]!.ground) }
    : null;
}

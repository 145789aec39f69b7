import type { Verb } from '../exchange/engine/commands.ts';
import { offers, type Rulebook } from '../exchange/engine/rulebook.ts';
import type { Post } from '../exchange/engine/state.ts';
import type { Time } from '../exchange/market/time.ts';
import { DUTIES, type ClerkDuty, type NeedKind } from '../simulation/specialist/need.ts';
import type { StockContext, Task } from '../simulation/specialist/task.ts';
import { stockContext, tasksOf } from '../simulation/specialist/tasks.ts';
import type { History } from './history.ts';
import { quotesOwn, viewStock } from './stock.ts';
import type { CoachLevel, FloorView, NeedView, PostView, StockView } from './types.ts';
import { actionWords } from './words.ts';

const NEEDS_LISTED = 30;
const DRAFTED: ReadonlySet<NeedKind> = new Set([
  'gap',
  'block',
  'indicate',
  'convert',
  'respond',
  'supermax',
  'lay-off',
]);

const DUTY_VERBS: Record<ClerkDuty, Verb[]> = {
  assigning: ['assign'],
  quoting: ['quote'],
  executing: ['execute'],
  confirming: ['confirm'],
  blocks: ['cross', 'respond'],
  bells: ['open'],
};

export interface ViewTerms {
  now: Time;
  coach: CoachLevel;
  /** The clerk's needs are not the user's. */
  clerk?: readonly ClerkDuty[];
  passed?: ReadonlySet<string>;
  recorded?: (symbol: string) => StockView['recorded'];
}

export function viewPost(post: Post, history: History, terms: ViewTerms): PostView {
  const { now, coach, clerk = [], recorded } = terms;
  const needs: NeedView[] = [];
  const stocks = [...post.stocks.values()].map((stock) => {
    const context = stockContext(post, stock, now);
    const tasks = tasksOf(context).filter(({ duty }) => !clerk.includes(duty));
    const listed = tasks.sort((a, b) => a.since - b.since).slice(0, NEEDS_LISTED);
    needs.push(...listed.map((task) => viewNeed(context, task, terms)));
    return viewStock(
      context,
      history,
      listed.map(({ order }) => order),
      recorded?.(stock.symbol) ?? [],
    );
  });
  // With the coach silent, news and fines are still shown, without their reasons.
  const notices =
    coach === 'silent'
      ? history.notices
          .filter(({ tone }) => tone === 'news' || tone === 'wrong')
          .map((notice) => ({ ...notice, lines: [] }))
      : history.notices;
  return {
    floor: viewFloor(post.rulebook),
    now,
    closesAt: post.setup.closesAt,
    stocks,
    needs: needs.sort((a, b) => Number(a.passed) - Number(b.passed) || a.since - b.since),
    notices,
  };
}

function viewNeed(
  { stock, rulebook }: StockContext,
  { text, advise, ...need }: Task,
  { coach, passed }: ViewTerms,
): NeedView {
  const isDrafted = DRAFTED.has(need.kind) || (need.kind === 'quote' && quotesOwn(rulebook));
  const next = coach === 'answer' || isDrafted ? advise() : null;
  return {
    ...need,
    stock: stock.symbol,
    text: text(),
    passed: passed?.has(need.key) ?? false,
    advice: coach === 'answer' && next ? { ...next, what: actionWords(next.action, stock.increment) } : null,
    draft: isDrafted ? (next?.action ?? null) : null,
  };
}

function viewFloor(rulebook: Rulebook): FloorView {
  const { id, name, words, lot } = rulebook;
  return {
    id,
    name,
    words,
    lot,
    verbs: Object.keys(rulebook.handlers) as Verb[],
    duties: DUTIES.filter((duty) =>
      DUTY_VERBS[duty].some(
        (verb) => offers(rulebook, verb) && (verb !== 'confirm' || rulebook.citable.includes('91')),
      ),
    ),
    hasDirectPlus: rulebook.directPlus !== null,
    quotesOwn: quotesOwn(rulebook),
  };
}

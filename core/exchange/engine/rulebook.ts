import type { Order, Representation } from '../market/order.ts';
import type { Price } from '../market/price.ts';
import type { OrderTerms, Sized } from '../market/records.ts';
import type { Side } from '../market/side.ts';
import type { CitedRule, Rejection, RulebookId } from '../market/terms.ts';
import type { Time } from '../market/time.ts';
import type { Command, Verb } from './commands.ts';
import type { Refusal } from './events.ts';
import type { Post, Stock } from './state.ts';
import type { Trade } from './trade.ts';
import type { Turn, Verdict } from './turn.ts';

export type Handler<V extends Verb> = (turn: Turn, command: Command<V>) => Verdict;
export type Handlers = { [V in Verb]?: Handler<V> };

export interface Timer {
  dueAt: (stock: Stock, post: Post) => Time | null;
  fallDue: (turn: Turn) => void;
}

/** The places where a mechanism can step into commands that are not its own. */
interface Hooks {
  /** Before an order is entered: turns it away, or settles its terms. */
  screen: (turn: Turn, terms: OrderTerms, command: Command<'order'>) => Rejection | Refusal | null;
  /** Just after: may execute it. What is left is then placed. */
  arrive: (turn: Turn, order: Order, command: Command<'order'>) => void;
  /** What representing the order freezes, if this mechanism covers it. */
  represent: (turn: Turn, order: Order) => Omit<Representation, 'at'> | null;
  beforeQuote: (turn: Turn, sides: Record<Side, Sized | null>) => void;
  afterTrade: (turn: Turn, trade: Trade) => void;
  afterCommand: (turn: Turn) => void;
  timers: Timer;
}

/** One piece of a market. A later mechanism's handler replaces an earlier one's; hooks all run, in order. */
export interface Mechanism extends Partial<Hooks> {
  handlers?: Handlers;
}

export interface DirectPlusRules {
  /** The five-cent rule: how far from the last sale an automatic execution may be. */
  maxMove: Price | null;
  /** Whether a gapped quote with 100 on either side turns Direct+ off. */
  offWhenGapped: boolean;
}

export interface XpressRules {
  minShares: number;
  minMs: number;
  /** The longest that an order takes from its entry to the post. */
  wayMs: number;
}

/** A floor's own words. */
export interface Words {
  specialist: string;
  book: string;
  crowd: string;
  units: string;
  stock: string;
}

export interface Rules {
  id: RulebookId;
  name: string;
  summary: string;
  words: Words;
  increment: Price;
  lot: number;
  /** Shares in one unit traded: 100 for an option contract. */
  sharesPerUnit: number;
  tickTests: boolean;
  /** Whether the specialist improves on equal terms with the crowd, whatever his position. */
  improvesOnParity: boolean;
  citable: readonly CitedRule[];
  directPlus: DirectPlusRules | null;
  xpress: XpressRules | null;
  /** eQPriority: how long the crowd has to improve an announced order. */
  improvementWindowMs: number | null;
}

export interface Rulebook extends Rules {
  handlers: Handlers;
  hooks: { [H in keyof Hooks]: Hooks[H][] };
}

export function rulebook(rules: Rules, mechanisms: readonly Mechanism[]): Rulebook {
  const all = <H extends keyof Hooks>(hook: H): Hooks[H][] =>
    mechanisms.flatMap((mechanism: Partial<Hooks>) => mechanism[hook] ?? []) as Hooks[H][];
  return {
    ...rules,
    handlers: Object.assign({}, ...mechanisms.map((mechanism) => mechanism.handlers)) as Handlers,
    hooks: {
      screen: all('screen'),
      arrive: all('arrive'),
      represent: all('represent'),
      beforeQuote: all('beforeQuote'),
      afterTrade: all('afterTrade'),
      afterCommand: all('afterCommand'),
      timers: all('timers'),
    },
  };
}

/** Whether this floor has the action at all. */
export function offers(book: Rulebook, verb: Verb): boolean {
  return book.handlers[verb] !== undefined;
}

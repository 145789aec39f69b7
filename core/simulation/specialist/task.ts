import type { Action, Verb } from '../../exchange/engine/commands.ts';
import type { Post, Stock } from '../../exchange/engine/state.ts';
import { showShares } from '../../exchange/market/money.ts';
import { showPrice, type Price } from '../../exchange/market/price.ts';
import type { Time } from '../../exchange/market/time.ts';
import type { Rulebook } from '../../exchange/engine/rulebook.ts';
import type { Advice, Need } from './need.ts';

/** One stock as the specialist sees it now, which may be later than the last thing that happened. */
export interface Look {
  post: Post;
  stock: Stock;
  rulebook: Rulebook;
  now: Time;
}

/** A need, with the model specialist's answer to it. The words are made only when someone reads them. */
export interface Job extends Omit<Need, 'text' | 'stock'> {
  text: () => string;
  /** Null when he would leave it for now. */
  advise: () => Advice | null;
}

/** One part of the specialist's work. */
export interface Desk {
  jobs: (look: Look) => Job[];
  /** When a job will appear by the clock alone. */
  wakeAt?: (look: Look) => Time | null;
}

type JobTerms = Pick<Job, 'kind' | 'duty' | 'since' | 'text' | 'advise'> &
  Partial<Pick<Job, 'order' | 'dueAt' | 'readyAt'>>;

/** `name` tells this decision from others in the stock. */
export function job({ stock }: Look, name: string, terms: JobTerms): Job {
  const { kind, duty, since, text, advise, order = null, dueAt = null, readyAt = since } = terms;
  return { key: `${stock.symbol} ${name}`, kind, duty, order, since, dueAt, readyAt, text, advise };
}

type Bare<A> = A extends Action ? Omit<A, 'stock'> : never;
/** An action without its stock. */
export type Step<V extends Verb = Verb> = Bare<Action<V>>;

export function advice({ stock }: Look, step: Step, why: string): Advice {
  return { action: { ...step, stock: stock.symbol }, why };
}

export function priceWords({ stock }: Look, price: Price): string {
  return showPrice(price, stock.increment);
}

/** `Buy 500 at 20.12`, `Sell 300 at the market` */
export function orderWords(look: Look, side: string, shares: number, limit: Price | null): string {
  const at = limit === null ? 'the market' : priceWords(look, limit);
  return `${side === 'buy' ? 'Buy' : 'Sell'} ${showShares(shares)} at ${at}`;
}

/** Trading, and the closing bell has not rung. */
export function isUnderway({ post, stock, now }: Look): boolean {
  return stock.phase === 'trading' && now < post.setup.closesAt;
}

import { showPrice, type Price } from '../market/price.ts';
import { MAX_MESSAGE, type RefusalCode } from '../market/terms.ts';
import type { Time } from '../market/time.ts';
import { applyEvent } from './apply.ts';
import type { MarketEvent, Refusal } from './events.ts';
import type { Rulebook } from './rulebook.ts';
import type { Post, Stock } from './state.ts';

/**
 * One command being decided. Each event is applied as it is emitted, so that the next judgement sees it; a handler
 * therefore makes all its checks before it emits anything.
 */
export class Turn {
  readonly events: MarketEvent[] = [];
  readonly post: Post;
  readonly stock: Stock;
  readonly rulebook: Rulebook;
  readonly now: Time;

  constructor(post: Post, stock: Stock) {
    this.post = post;
    this.stock = stock;
    this.rulebook = post.rulebook;
    this.now = post.clock;
  }

  emit(event: MarketEvent): void {
    applyEvent(this.post, this.stock, event);
    this.events.push(event);
  }

  show(price: Price): string {
    return showPrice(price, this.stock.increment);
  }
}

/** A rule's "no", or null for "done". */
export type Verdict = Refusal | null;

export function refuse(code: RefusalCode, message: string): Refusal {
  return { code, message: message.slice(0, MAX_MESSAGE) };
}

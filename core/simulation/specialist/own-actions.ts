// What the person at the post may do, as against the traders.
import type { Action, Verb } from '../../exchange/engine/commands.ts';
import type { Post } from '../../exchange/engine/state.ts';

const SPECIALIST_VERBS: ReadonlySet<Verb> = new Set([
  'quote',
  'instruct',
  'assign',
  'represent',
  'execute',
  'improve',
  'deal',
  'confirm',
  'convert',
  'commit',
  'cross',
  'indicate',
  'open',
  'close',
  'supermax',
]);

export function isSpecialists(post: Post, action: Action): boolean {
  if (action.do === 'order' || action.do === 'respond') return action.from === 'specialist';
  if (action.do === 'cancel' || action.do === 'change')
    return post.stocks.get(action.stock)?.orders.get(action.order)?.from === 'specialist';
  return SPECIALIST_VERBS.has(action.do);
}

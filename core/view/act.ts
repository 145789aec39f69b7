// What the person at the post may do, as against the floor.
import { BadInput } from '../bad-input.ts';
import type { Action, Verb } from '../exchange/engine/commands.ts';
import type { Post } from '../exchange/engine/state.ts';
import type { CitedRule } from '../exchange/market/terms.ts';
import { outcomeOf, previewOutcome } from './outcome.ts';
import type { Outcome } from './types.ts';
import type { Sitting } from '../simulation/session.ts';

const HIS_VERBS: ReadonlySet<Verb> = new Set([
  'quote',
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
  return HIS_VERBS.has(action.do);
}

/** Does the user's action, unless it would draw a citation that he has not been warned of. */
export function actIfWarned(
  sitting: Sitting,
  actor: 'user' | 'coached',
  action: Action,
  warned: readonly CitedRule[],
): Outcome {
  if (!isSpecialists(sitting.post, action)) throw new BadInput("That is not the specialist's to do.");
  // With none given, the engine would supply the model answer, and it would pass for his.
  if (action.do === 'assign' && action.shares === undefined) throw new BadInput('Give the shares for each party.');
  if (action.do !== 'assign') {
    const outcome = previewOutcome(sitting.post, action, sitting.now);
    if (outcome.warnings.some(({ cited }) => !warned.includes(cited))) return outcome;
  }
  return outcomeOf(sitting.act(actor, action));
}

// The two or three things that could be done about a need that asks for judgement.
import { keyOf } from '../../simulation/rng.ts';
import { isAboutAnOrder } from '../../simulation/specialist/need.ts';
import type { StockContext, Task } from '../../simulation/specialist/task.ts';
import type { Choice } from '../types.ts';
import { callCandidates, indicationCandidates } from './bells.ts';
import type { Candidate } from './candidate.ts';
import { tryCandidate } from './effects.ts';
import { orderCandidates } from './orders.ts';
import {
  blockCandidates,
  convertCandidates,
  gapCandidates,
  layOffCandidates,
  respondCandidates,
  supermaxCandidates,
} from './others.ts';
import { quoteCandidates } from './quotes.ts';

const MOST_CHOICES = 3;

/** None where the ticket is filled in, or worked out: a split, a confirmation, or a step with one answer. */
export function choicesFor(context: StockContext, task: Task): Choice[] {
  const choices = new Map<string, Choice>();
  for (const candidate of candidatesFor(context, task)) {
    const choice = choices.size < MOST_CHOICES ? tryCandidate(context, candidate, task.order) : null;
    if (choice === null) continue;
    // Two ways to one result are one choice.
    const result =
      choice.action?.do === 'quote' ? choice.quote : [choice.customer, choice.position, choice.quote].join();
    if (!choices.has(result)) choices.set(result, choice);
  }
  // The order is by chance, so that it gives nothing away, and holds for as long as the need does.
  const place = ({ id }: Choice): number => keyOf(task.key, context.post.setup.stocks[0]!.last, id);
  return [...choices.values()].sort((a, b) => place(a) - place(b));
}

function candidatesFor(context: StockContext, task: Task): Candidate[] {
  const { kind, order } = task;
  if (kind === 'assign' || kind === 'confirm') return [];
  if (kind === 'quote') return quoteCandidates(context);
  if (kind === 'supermax') return supermaxCandidates(context);
  if (isAboutAnOrder(kind)) return orderCandidates(context, context.stock.orders.get(order!)!);
  const advised = task.advise()?.action;
  if (advised === undefined) return [];
  if (kind === 'open' || kind === 'close') return callCandidates(context, task, advised);
  if (kind === 'block') return blockCandidates(context, order!, advised);
  switch (advised.do) {
    case 'indicate':
      return indicationCandidates(context, advised);
    case 'quote':
      return gapCandidates(context, advised);
    case 'convert':
      return convertCandidates(context, advised);
    case 'respond':
      return respondCandidates(context, advised);
    case 'commit':
      return layOffCandidates(context, advised);
    default:
      return [];
  }
}

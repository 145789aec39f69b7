// Citations, by how grave they are, against the number of decisions that could have drawn one.
import type { CitedRule } from '../../exchange/market/terms.ts';
import type { Citation } from '../mistakes.ts';
import type { DayRecord } from './record.ts';

/** Paperwork is 1; a wrong split or tick is 2; taking what belonged to a customer is 3 or 4. */
const GRAVITY: Partial<Record<CitedRule, number>> = {
  '1001': 1,
  '91': 1,
  '79A.15': 1.5,
  '72': 2,
  '104': 2,
  '10a-1': 2,
  '15A': 3,
  '60': 3,
  '123A.40': 3,
  '92': 4,
};
const USUAL_GRAVITY = 3;

/** The loss if every decision drew a citation of gravity 1. */
const STRICTNESS = 8;
/** A day is taken to have had this many more decisions, so that one slip does not ruin a very short one. */
const FEW = 40;
/** What each unit of gravity costs however long the day. */
const LEAST = 0.003;

/** Each citation's loss. One decision counts once, by its gravest. More decisions than the model needed earn nothing. */
export function ruleLosses(record: DayRecord, model: DayRecord): Map<Citation, number> {
  const perGravity = STRICTNESS / (Math.min(record.decisions, model.decisions) + FEW) + LEAST;
  const gravity = ({ rule }: Citation): number => GRAVITY[rule] ?? USUAL_GRAVITY;
  const counted = new Set<string>();
  const losses = new Map<Citation, number>();
  for (const citation of record.stocks.flatMap(({ citations }) => citations).sort((a, b) => gravity(b) - gravity(a))) {
    // Time limits that pass together were each a decision of their own.
    const decision = `${citation.seq} ${citation.actor === 'clock' ? citation.order : ''}`;
    losses.set(citation, counted.has(decision) ? 0 : gravity(citation) * perGravity);
    counted.add(decision);
  }
  return losses;
}

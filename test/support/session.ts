import { startPost } from '../../core/exchange/rulebooks/index.ts';
import { generateFlow } from '../../core/simulation/flow/generate.ts';
import type { Plan } from '../../core/simulation/plan.ts';
import { TradingSession } from '../../core/simulation/session.ts';
import { DUTIES, type ClerkDuty } from '../../core/simulation/specialist/need.ts';
import { setupFor } from '../properties/moves.ts';

/** A generated day at its start, with these duties handed to the clerk. */
export function startSession(plan: Plan, clerk: readonly ClerkDuty[] = DUTIES) {
  return new TradingSession(startPost({ ...setupFor(plan), marketDuties: true }), {
    flow: generateFlow(plan),
    flowAt: 0,
    clerk,
  });
}

// Who came to trade, and who gave up, in short steps of time.
import type { Entry, MarketEvent } from '../exchange/engine/events.ts';
import type { Side } from '../exchange/market/side.ts';
import type { Departure } from '../exchange/market/terms.ts';
import { MINUTE, SECOND, type Time } from '../exchange/market/time.ts';
import type { FlowStep } from './types.ts';

export const FLOW_STEP_MS = 10 * SECOND;
export const BALANCE_SPAN_MS = 2 * MINUTE;

/** The side of the order that a print was made for. Openings and trades agreed in the crowd have none. */
export function sideThatCame({ order }: MarketEvent<'printed'>, { events }: Entry): Side | null {
  if (order === null) return null;
  return (
    events.find((event): event is MarketEvent<'filled'> => event.type === 'filled' && event.order === order)?.side ??
    null
  );
}

/** Adds to the latest step, and drops those older than `spanMs`. Steps are replaced, because views share them. */
export function noteFlow(flow: FlowStep[], event: MarketEvent, entry: Entry, spanMs: number): void {
  if (event.type !== 'printed' && event.type !== 'went-elsewhere') return;
  const at = entry.command.at - (entry.command.at % FLOW_STEP_MS);
  const step = flow.at(-1)?.at === at ? { ...flow.pop()! } : { at, buy: 0, sell: 0, lost: {}, lostShares: 0 };
  if (event.type === 'printed') {
    const side = sideThatCame(event, entry);
    if (side) step[side] += event.qty;
  } else {
    const lost: FlowStep['lost'] = step.lost;
    step.lost = { ...lost, [event.why]: (lost[event.why] ?? 0) + 1 };
    step.lostShares += event.qty;
  }
  flow.push(step);
  while (flow[0]!.at < at - spanMs) flow.shift();
}

/** The steps of the last `spanMs` added together. */
export function flowOver(flow: readonly FlowStep[], now: Time, spanMs: number): Omit<FlowStep, 'at'> {
  const sum: Omit<FlowStep, 'at'> = { buy: 0, sell: 0, lost: {}, lostShares: 0 };
  for (const step of flow) {
    if (step.at + FLOW_STEP_MS <= now - spanMs) continue;
    sum.buy += step.buy;
    sum.sell += step.sell;
    sum.lostShares += step.lostShares;
    for (const [why, count] of Object.entries(step.lost) as [Departure, number][])
      sum.lost[why] = (sum.lost[why] ?? 0) + count;
  }
  return sum;
}

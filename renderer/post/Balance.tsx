import type { ReactNode } from 'react';
import { showShares } from '../../core/exchange/market/money.ts';
import { MINUTE, type Time } from '../../core/exchange/market/time.ts';
import { BALANCE_SPAN_MS, flowOver } from '../../core/view/flow.ts';
import type { FlowStep } from '../../core/view/types.ts';
import { Term } from '../ui/Term.tsx';

/** The shares that buyers and sellers have lately come for. */
export function Balance({ flow, now }: { flow: FlowStep[]; now: Time }): ReactNode {
  const { buy, sell } = flowOver(flow, now, BALANCE_SPAN_MS);
  const minutes = BALANCE_SPAN_MS / MINUTE;
  return (
    <p className="balance small">
      <span className="muted">
        <Term
          meaning={`The shares printed in the last ${minutes} minutes, by who came for each trade. Flow that stays one-sided often means that someone knows something.`}
        >
          {minutes} min
        </Term>
      </span>
      <span className="buy">buyers {showShares(buy)}</span>
      <span className="balance-bar" aria-hidden>
        <span style={{ flexGrow: buy }} />
        <span style={{ flexGrow: sell }} />
      </span>
      <span className="sell">sellers {showShares(sell)}</span>
    </p>
  );
}

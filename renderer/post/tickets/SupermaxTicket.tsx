import { useState, type ReactNode } from 'react';
import type { Tier } from '../../../core/exchange/engine/events.ts';
import { showShares } from '../../../core/exchange/market/money.ts';
import type { Price } from '../../../core/exchange/market/price.ts';
import { Check } from '../../ui/Check.tsx';
import { Segmented } from '../../ui/Segmented.tsx';
import { useTicket } from './ticket-context.ts';
import { TicketForm } from './TicketForm.tsx';

const BANDS = [199, 499, 1099];
const STEPS = [0, 1, 2, 3];

export function SupermaxTicket(): ReactNode {
  const { stock, at, draft } = useTicket();
  const [enabled, setEnabled] = useState(stock.supermax?.enabled ?? true);
  const [tiers, setTiers] = useState<Tier[]>(() => {
    const set = stock.supermax?.tiers ?? draft('supermax')?.improve ?? [];
    return BANDS.map((upTo) => ({ upTo, by: set.find((tier) => upTo <= tier.upTo)?.by ?? (0 as Price) }));
  });
  const options = STEPS.map((steps) => ({
    value: (steps * stock.increment) as Price,
    label: steps === 0 ? 'nothing' : at((steps * stock.increment) as Price),
  }));
  const isOrderly = tiers.every(({ by }, index) => index === 0 || by <= tiers[index - 1]!.by);
  return (
    <TicketForm
      title={`SuperMAX 2000 for ${stock.symbol}`}
      step={
        isOrderly
          ? { do: 'supermax', enabled, improve: tiers.filter(({ by }) => by > 0) }
          : 'A larger order cannot get more than a smaller one.'
      }
      submit="Set it"
      rule="supermax"
    >
      <p className="small muted">
        Small orders execute against you at the best ITS quote. With SuperMAX on, they do better when that spread is
        three cents or more; 100 shares always get at least a cent.
      </p>
      <Check checked={enabled} onChange={setEnabled}>
        SuperMAX is on
      </Check>
      {enabled &&
        tiers.map(({ upTo, by }, index) => (
          <div key={upTo} className="row">
            <span className="spacer">Up to {showShares(upTo)} shares</span>
            <Segmented
              label={`Improvement up to ${upTo} shares`}
              options={options}
              value={by}
              onChange={(value) => setTiers(tiers.with(index, { upTo, by: value }))}
            />
          </div>
        ))}
    </TicketForm>
  );
}

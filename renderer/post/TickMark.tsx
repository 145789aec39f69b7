import type { ReactNode } from 'react';
import type { Tick } from '../../core/exchange/market/terms.ts';

const MARKS: Record<Tick, string> = { plus: '+', 'zero-plus': '0+', minus: '−', 'zero-minus': '0−' };

export function TickMark({ tick }: { tick: Tick }): ReactNode {
  return (
    <span className={tick.endsWith('plus') ? 'buy' : 'sell'} title={`${tick} tick`}>
      {MARKS[tick]}
    </span>
  );
}

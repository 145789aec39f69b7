import { use, type ReactNode } from 'react';
import { showMoney } from '../../core/exchange/market/money.ts';
import { showPrice } from '../../core/exchange/market/price.ts';
import { quoteWord, SIDES, type Side } from '../../core/exchange/market/side.ts';
import { HOUR, showTime, type Time } from '../../core/exchange/market/time.ts';
import { ROUTING_WORDS } from '../../core/exchange/mechanisms/direct-plus/routing.ts';
import type { FloorView, SideView, StockView } from '../../core/view/types.ts';
import { capitalised, showCountdown, showPosition } from '../ui/figures.ts';
import { Term } from '../ui/Term.tsx';
import { Spotlight } from './Panel.tsx';
import { TickMark } from './TickMark.tsx';
import './status-bar.css';

const PHASE_WORDS = { 'before-open': 'Not open', halted: 'Halted', closed: 'Closed', trading: null };

interface Props {
  stock: StockView;
  floor: FloorView;
  now: Time;
  closesAt: Time;
}

export function StatusBar({ stock, floor, now, closesAt }: Props): ReactNode {
  const { symbol, last, tick, increment, position, averageCost, profit, phase, supermax } = stock;
  return (
    <section className={`status ${use(Spotlight) === 'status' ? 'lit' : ''}`} aria-label="Status">
      <div className="row">
        <b className="status-symbol clip">{symbol}</b>
        <Term of="last sale">last</Term>
        <b className="status-price">{showPrice(last, increment)}</b>
        <Term of="tick">
          <TickMark tick={tick} />
        </Term>
        {PHASE_WORDS[phase] && <span className="badge warn">{PHASE_WORDS[phase]}</span>}
        <span className="spacer" />
        <span className="small muted">
          {floor.name} ·{' '}
          {closesAt - now < HOUR && now < closesAt
            ? `${showCountdown(closesAt, now)} left`
            : `close ${showTime(closesAt).slice(0, 5)}`}
        </span>
      </div>
      <div className="row">
        {floor.hasDirectPlus && (
          <>
            <Term>Direct+</Term>
            {SIDES.map((side) => (
              <Lamp key={side} side={side} view={stock.sides[side]} />
            ))}
          </>
        )}
        {floor.verbs.includes('supermax') && (
          <>
            <Term>SuperMAX</Term>
            <span className={`lamp ${supermax?.enabled ? 'on' : ''}`}>{supermax?.enabled ? 'On' : 'Off'}</span>
          </>
        )}
      </div>
      <div className="row status-account">
        <Term of="position">Position</Term>
        <output aria-label="Position" aria-live="off">
          <b>{showPosition(position)}</b>
        </output>
        {averageCost && <span className="muted">at {averageCost}</span>}
        <span className="spacer" />
        <Term>P&L</Term>
        <b className={profit.startsWith('-') ? 'bad' : ''}>{showMoney(profit)}</b>
      </div>
    </section>
  );
}

function Lamp({ side, view: { off, shown } }: { side: Side; view: SideView }): ReactNode {
  const word = capitalised(quoteWord(side));
  const why = off === 'hundred-share' && shown?.isDefault ? 'default 100' : off && ROUTING_WORDS[off].short;
  return (
    <span className={`lamp ${off ? '' : 'on'}`}>
      <Term
        meaning={
          off
            ? `Orders for the ${quoteWord(side)} come to you, because ${ROUTING_WORDS[off].long}.`
            : `Auto-ex orders execute at once against the ${quoteWord(side)}.`
        }
      >
        {off ? `${word} off: ${why}` : `${word} on`}
      </Term>
    </span>
  );
}

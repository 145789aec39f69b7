import { memo, type ReactNode } from 'react';
import type { Span, Timeline } from '../../core/analysis/timeline.ts';
import { showShares } from '../../core/exchange/market/money.ts';
import { showPrice } from '../../core/exchange/market/price.ts';
import { MINUTE, SECOND, showTime, type Time } from '../../core/exchange/market/time.ts';
import type { PinnedNote } from '../../core/simulation/day-info.ts';
import { Term } from '../ui/Term.tsx';
import { offPath, positionPath, pricePaths } from './timeline-paths.ts';
import './timeline.css';

const TICK_STEPS = [SECOND, 5 * SECOND, 15 * SECOND, ...[1, 2, 5, 10, 15, 30, 60, 180].map((count) => count * MINUTE)];
const MOST_TICKS = 9;

interface Props {
  /** Null while the day is still being read. */
  timeline: Timeline | null;
  span: Span;
  symbol: string;
  hasDirectPlus: boolean;
  notes?: PinnedNote[];
  /** Laid over the lanes. */
  children?: ReactNode;
}

export function TimelineChart({ children, ...props }: Props): ReactNode {
  return (
    <div
      className="timeline"
      role="group"
      aria-label={`Timeline of ${props.symbol}`}
      aria-busy={props.timeline === null}
    >
      <Lanes {...props} />
      <div className="timeline-over">{children}</div>
    </div>
  );
}

const Lanes = memo(function Lanes({ timeline, span, symbol, hasDirectPlus, notes }: Props): ReactNode {
  const stock = timeline?.stocks.find((each) => each.symbol === symbol);
  const { slices = [] } = stock ?? {};
  const price = stock && pricePaths(slices, stock.increment);
  const position = stock && positionPath(slices);
  const left = (at: Time): string => `${(100 * Math.max(0, at - span.from)) / (span.to - span.from)}%`;
  const lane = (paths: ReactNode): ReactNode => (
    <svg viewBox={`0 0 ${slices.length || 1} 100`} preserveAspectRatio="none" aria-hidden>
      {paths}
    </svg>
  );
  const pin = (kind: 'forced' | 'mistake', sign: string): ReactNode =>
    slices.map(
      ({ has }, index) =>
        has.includes(kind) && (
          <span key={index} className={kind} style={{ left: `${(100 * (index + 0.5)) / slices.length}%` }}>
            {sign}
          </span>
        ),
    );
  return (
    <>
      <div className="timeline-lane timeline-pins" aria-hidden>
        <span />
        <div>
          {pin('forced', '◆')}
          {pin('mistake', '✕')}
          {notes?.map(({ id, at }) => (
            <span key={id} className="note" style={{ left: left(at) }}>
              ▼
            </span>
          ))}
        </div>
      </div>
      <div className="timeline-lane timeline-price">
        <span className="timeline-scale">
          <span>{price && showPrice(price.high, stock.increment)}</span>
          <Term meaning="The line is the last sale. The shading is the size resting at each price: the stronger, the deeper.">
            price, depth
          </Term>
          <span>{price && showPrice(price.low, stock.increment)}</span>
        </span>
        {price ? (
          lane(
            <>
              {price.heat.map((path, shade) => (
                <path key={shade} className="heat" d={path} opacity={0.1 + 0.14 * shade} />
              ))}
              <path className="last" d={price.last} />
            </>,
          )
        ) : (
          <p className="empty">Reading the whole day…</p>
        )}
      </div>
      <div className="timeline-lane timeline-position">
        <span>
          <Term meaning={`Long above the middle, short below. The largest was ${showShares(position?.most ?? 0)}.`}>
            position
          </Term>
        </span>
        {lane(<path d={position?.path} />)}
      </div>
      {hasDirectPlus && (
        <div className="timeline-lane timeline-off">
          <span>
            <Term meaning="When Direct+ was off: on the offer above the middle, on the bid below.">Direct+ off</Term>
          </span>
          {lane(
            <>
              <path className="sell" d={offPath(slices, 'sell')} />
              <path className="buy" d={offPath(slices, 'buy')} />
            </>,
          )}
        </div>
      )}
      <div className="timeline-lane timeline-pins" aria-hidden>
        <span />
        <div>
          {ticksOf(span).map(({ at, text }) => (
            <span key={at} style={{ left: left(at) }}>
              {text}
            </span>
          ))}
        </div>
      </div>
    </>
  );
});

function ticksOf({ from, to }: Span): { at: Time; text: string }[] {
  const step = TICK_STEPS.find((each) => (to - from) / each < MOST_TICKS)!;
  const first = Math.ceil(from / step) * step;
  return Array.from({ length: Math.floor((to - first) / step) + 1 }, (_, index) => {
    const at = first + index * step;
    return { at, text: showTime(at).slice(0, step < MINUTE ? 8 : 5) };
  });
}

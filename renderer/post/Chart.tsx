import type { ReactNode } from 'react';
import { showShares } from '../../core/exchange/market/money.ts';
import { showPrice, type Price } from '../../core/exchange/market/price.ts';
import { MINUTE, type Time } from '../../core/exchange/market/time.ts';
import { CHART_SPAN_MS } from '../../core/view/history.ts';
import type { ChartPoint, StockView } from '../../core/view/types.ts';
import { Panel } from './Panel.tsx';
import './chart.css';

// The drawing is in hundredths of its box, and stretches; the labels are HTML, and do not.
const PRICE_TOP = 5;
const PRICE_BOTTOM = 68;
const FLAT = 88;
const POSITION_REACH = 11;
const MIN_STEPS = 4;

export function Chart({ stock, now }: { stock: StockView; now: Time }): ReactNode {
  const { chart, recorded, increment, last } = stock;
  const from = Math.max(chart[0]?.at ?? now, now - CHART_SPAN_MS);
  const span = Math.max(now - from, MINUTE);
  const prices = [
    last,
    ...recorded.map(({ price }) => price),
    ...chart.flatMap((point) => [
      point.last,
      point.bid ?? last,
      point.offer ?? last,
      point.awayBid ?? last,
      point.awayOffer ?? last,
    ]),
  ];
  const pad =
    Math.ceil(Math.max(0, MIN_STEPS - (Math.max(...prices) - Math.min(...prices)) / increment) / 2) * increment;
  const [low, high] = [Math.min(...prices) - pad, Math.max(...prices) + pad] as [Price, Price];
  const most = Math.max(1, ...chart.map(({ position }) => Math.abs(position)));

  const x = (at: Time): string => ((100 * Math.max(0, at - from)) / span).toFixed(2);
  const y = (price: number): number => PRICE_BOTTOM - ((price - low) / (high - low)) * (PRICE_BOTTOM - PRICE_TOP);
  const bars = (edges: (point: ChartPoint) => [number, number] | null): string =>
    chart
      .map((point, index) => {
        const [top, bottom] = edges(point) ?? [];
        return top === undefined
          ? ''
          : `M${x(point.at)} ${top}H${x(chart[index + 1]?.at ?? now)}V${bottom}H${x(point.at)}Z`;
      })
      .join('');
  const steps = (points: { at: Time; price: Price }[]): string =>
    `${points.map(({ at, price }, index) => (index === 0 ? `M${x(at)} ${y(price)}` : `H${x(at)}V${y(price)}`)).join('')}H${x(now)}`;

  const away = (['awayBid', 'awayOffer'] as const)
    .flatMap((key) =>
      chart.map((point, index) => {
        const price = point[key];
        if (price === null) return '';
        const start = chart[index - 1]?.[key] ? `V${y(price)}` : `M${x(point.at)} ${y(price)}`;
        return `${start}H${x(chart[index + 1]?.at ?? now)}`;
      }),
    )
    .join('');

  const legend = (
    <span className="small muted chart-legend">
      <span className="key-last">last</span>
      <span className="key-quote">quote</span>
      {away && <span className="key-away">away</span>}
      {recorded.length > 0 && <span className="key-recorded">recorded</span>}
      <span className="key-position">position</span>
    </span>
  );
  return (
    <Panel name="chart" label="Chart" title={`${Math.round(span / MINUTE)} min`} beside={legend}>
      <div className="chart">
        <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden>
          <path className="chart-grid" d={`M0 ${PRICE_TOP}H100M0 ${PRICE_BOTTOM}H100M0 ${FLAT}H100`} />
          <path className="chart-quote" d={bars(({ bid, offer }) => (bid && offer ? [y(offer), y(bid)] : null))} />
          <path className="chart-away" d={away} />
          {recorded.length > 0 && <path className="chart-recorded" d={steps(recorded)} />}
          {chart.length > 0 && (
            <path className="chart-last" d={steps(chart.map((point) => ({ at: point.at, price: point.last })))} />
          )}
          <path
            className="chart-position"
            d={bars(({ position }) => [FLAT - (position / most) * POSITION_REACH, FLAT])}
          />
        </svg>
        <div className="chart-axis small muted">
          <span style={{ top: `${PRICE_TOP}%` }}>{showPrice(high, increment)}</span>
          <span style={{ top: `${PRICE_BOTTOM}%` }}>{showPrice(low, increment)}</span>
          <span style={{ top: `${FLAT}%` }}>{most > 1 ? `±${showShares(most)}` : 'flat'}</span>
        </div>
      </div>
    </Panel>
  );
}

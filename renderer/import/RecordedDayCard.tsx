import type { ReactNode } from 'react';
import { showShares } from '../../core/exchange/market/money.ts';
import { CLOSING_BELL, MINUTE, parseTime, SECOND, type Time } from '../../core/exchange/market/time.ts';
import type { ImportPreview } from '../../core/protocol/import.ts';
import { Button } from '../ui/Button.tsx';
import { Check } from '../ui/Check.tsx';
import { DayChart } from './DayChart.tsx';
import { label, useImport } from './import-store.ts';
import { chosenRange, showMinute } from './range.ts';

const LESSON = 15 * MINUTE;

function every(length: number, count: number): string {
  const seconds = length / SECOND / Math.max(1, count);
  const rounded = Number(seconds.toPrecision(2));
  if (rounded === 1) return 'second';
  return seconds < 120 ? `${rounded} seconds` : `${Math.round(seconds / 60)} minutes`;
}

function TimeField({ title, end, at }: { title: string; end: 'from' | 'to'; at: Time }): ReactNode {
  return (
    <label className="row">
      <span>{title}</span>
      <input
        type="time"
        min="09:30"
        max="16:00"
        value={showMinute(at)}
        // A time that is half typed is no time, and leaves the choice as it was.
        onChange={({ target }) => label({ [end]: parseTime(target.value) ?? at })}
      />
    </label>
  );
}

/** The day as it was read, the part of it to trade, and how busy that will be. */
export function RecordedDayCard({ preview }: { preview: ImportPreview }): ReactNode {
  const choices = useImport((state) => state.choices);
  const { minutes, increment, obstacle } = preview;
  if (minutes.length === 0 || increment === null) return null;
  const range = chosenRange(minutes, choices);
  const { from, to, trades, thinned, isBusy } = range;
  const isThinned = choices.thin ?? isBusy;
  const pace = isThinned
    ? `Thinned, they come as about ${showShares(thinned)} orders, one every ${every(to - from, thinned)}.`
    : isBusy
      ? 'That is more than one person can work.'
      : 'One person can work that.';
  return (
    <section className="card stack tight" aria-label="The recorded day">
      <DayChart
        minutes={minutes}
        increment={increment}
        range={range}
        onRange={obstacle ? null : (start, end) => label({ from: start, to: end })}
      />
      {!obstacle && (
        <>
          <div className="row wrap">
            <TimeField title="From" end="from" at={from} />
            <TimeField title="To" end="to" at={to} />
            <Button onClick={() => label({ from, to: Math.min(CLOSING_BELL, from + LESSON) })}>15 minutes</Button>
            <Button onClick={() => label({ from: undefined, to: undefined })}>Whole day</Button>
            <span className="spacer" />
            <Check checked={isThinned} onChange={(thin) => label({ thin })}>
              Thin it to a person's pace
            </Check>
          </div>
          <p className={trades === 0 || (isBusy && !isThinned) ? 'callout warn' : 'callout'} role="status">
            {trades === 0
              ? `There are no trades from ${showMinute(from)} to ${showMinute(to)}.`
              : `${showShares(trades)} ${trades === 1 ? 'trade' : 'trades'}, one every ${every(to - from, trades)}. ${pace}`}
          </p>
        </>
      )}
    </section>
  );
}

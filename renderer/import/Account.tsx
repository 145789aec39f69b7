import type { ReactNode } from 'react';
import { showShares } from '../../core/exchange/market/money.ts';
import { SKIP_REASONS, type ImportResult, type SkipReason } from '../../core/protocol/import.ts';
import { attempt } from '../state/app-store.ts';
import { openDay } from '../state/play-store.ts';
import { Button } from '../ui/Button.tsx';
import { Term } from '../ui/Term.tsx';
import { startAfresh, useImport } from './import-store.ts';

/** A trade every five seconds, over a whole day. */
const BUSY_DAY = 4680;

/** A finished import, with every row accounted for. */
export function Account({ result, day }: { result: ImportResult; day: string }): ReactNode {
  const { symbol, date, rows, used, skipped, recorded, remarks, warnings } = result;
  const lines: [string, number][] = [
    ['Used', used],
    ...Object.entries(skipped).map(([reason, count]): [string, number] => [
      `Left out: ${SKIP_REASONS[reason as SkipReason]}`,
      count,
    ]),
  ];
  const trade = async (): Promise<void> => {
    await openDay(day);
    await startAfresh();
  };
  return (
    <div className="import-account">
      <section className="card stack" aria-labelledby="imported">
        <h2 id="imported">
          {symbol}
          {date && ` on ${date}`} is ready to trade
        </h2>
        {recorded.trades > 0 && (
          <p>
            The record has {showShares(recorded.trades)} {recorded.trades === 1 ? 'trade' : 'trades'} of{' '}
            {showShares(recorded.volume)} shares, at a{' '}
            <Term meaning="The volume-weighted average price: all the dollars traded, divided by all the shares.">
              VWAP
            </Term>{' '}
            of {recorded.vwap}. It closed at {recorded.close}.
          </p>
        )}
        <table className="table" aria-label="Every row">
          <tbody>
            {lines.map(([text, count]) => (
              <tr key={text}>
                <td>{text}</td>
                <td className="number">{showShares(count)}</td>
              </tr>
            ))}
            <tr className="import-total">
              <td>All rows</td>
              <td className="number">{showShares(rows)}</td>
            </tr>
          </tbody>
        </table>
        {warnings.length > 0 && (
          <ul className="callout warn plain small import-warnings">
            {warnings.map((warning) => (
              <li key={warning}>{warning}</li>
            ))}
          </ul>
        )}
        {recorded.trades > BUSY_DAY && (
          <p className="callout">
            This day is busier than one person can work. At the post, open <b>Clerk and coach</b> and hand over the
            duties that you do not want to practise.
          </p>
        )}
        <div className="row wrap">
          {/* oxlint-disable-next-line jsx-a11y/no-autofocus -- the button that had the focus has just gone */}
          <Button look="primary" autoFocus onClick={() => attempt(trade())}>
            Trade this day
          </Button>
          <Button onClick={() => useImport.setState({ outcome: null })}>Another day from these files</Button>
          <Button onClick={() => attempt(startAfresh())}>Other files</Button>
        </div>
      </section>
      <section className="card stack" aria-labelledby="invented">
        <h2 id="invented">What was assumed or invented</h2>
        <ul className="stack tight import-remarks">
          {remarks.map((remark) => (
            <li key={remark}>{remark}</li>
          ))}
        </ul>
      </section>
    </div>
  );
}

import type { ReactNode } from 'react';
import { PART_NAMES } from '../../core/analysis/grade/words.ts';
import { showShares } from '../../core/exchange/market/money.ts';
import type { PassMarks } from '../../core/training/career/career-day.ts';
import { isCeiling, MARK_NAMES, meets, type CareerOutcome, type MarkName } from '../../core/training/career/judge.ts';

const MARK_WORDS: Record<MarkName, string> = {
  total: 'Total',
  ...PART_NAMES,
  citations: 'Citations',
  position: 'Largest position',
};

function markWords(name: MarkName, mark: number): string {
  if (!isCeiling(name)) return `${mark} or more`;
  return mark === 0 ? 'none' : `${showShares(mark)} at most`;
}

/** The pass marks, and beside them what a result reached. */
export function MarksTable({
  marks,
  result,
  heading,
}: {
  marks: PassMarks;
  result: CareerOutcome | null;
  heading: string;
}): ReactNode {
  const set = MARK_NAMES.flatMap((name) => (marks[name] === undefined ? [] : { name, mark: marks[name] }));
  return (
    <table className="table dense marks">
      <thead>
        <tr>
          <td />
          {set.map(({ name }) => (
            <th key={name} scope="col" className="number">
              {MARK_WORDS[name]}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        <tr>
          <th scope="row">To pass</th>
          {set.map(({ name, mark }) => (
            <td key={name} className="number">
              {markWords(name, mark)}
            </td>
          ))}
        </tr>
        {result && (
          <tr>
            <th scope="row">{heading}</th>
            {set.map(({ name, mark }) => {
              const isMet = meets(name, mark, result.figures[name]);
              return (
                <td key={name} className={`number ${isMet ? 'good' : 'bad'}`}>
                  <b>{showShares(result.figures[name])}</b> <span className="small">{isMet ? 'met' : 'missed'}</span>
                </td>
              );
            })}
          </tr>
        )}
      </tbody>
    </table>
  );
}

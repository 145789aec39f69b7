import type { ReactNode } from 'react';
import { create } from 'zustand';
import { MARKS_KEPT, type Highlight } from '../../core/analysis/figure.ts';
import type { Scorecard } from '../../core/analysis/scorecard.ts';
import { sideBySide, type Cell, type FigureRow } from '../../core/analysis/side-by-side.ts';
import { showTime } from '../../core/exchange/market/time.ts';
import type { RunId } from '../../core/protocol/review.ts';
import { request } from '../shell/host.ts';
import { attempt, go } from '../state/app-store.ts';
import { working } from '../state/days.ts';
import { RuleLink } from '../ui/Rule.tsx';
import './scorecard.css';

export interface FigureColumn {
  name: string;
  id: RunId;
  /** Undefined while it is being measured. */
  card: Scorecard | undefined;
}

/** Kept outside the screen, so that coming back from a moment finds the same figure. */
const usePicked = create<{ figure: string; column: number }>(() => ({ figure: 'citations', column: 0 }));

/** Runs side by side, and the moments behind the figure that is picked. */
export function Figures({ columns }: { columns: FigureColumn[] }): ReactNode {
  const picked = usePicked();
  const ready = columns.filter(({ card }) => card !== undefined);
  const groups = sideBySide(ready.map(({ card }) => card!));
  const rows = groups.flatMap((group) => group.rows);
  const row = rows.find(({ id }) => id === picked.figure) ?? rows[0];
  const cellOf = ({ cells }: FigureRow, column: FigureColumn): Cell | null | undefined => cells[ready.indexOf(column)];
  if (row === undefined) return <p className="card empty">Measuring the day…</p>;
  return (
    <div className="figures">
      <div className="card figures-card">
        <table className="table dense" aria-label="Figures">
          <thead>
            <tr>
              <th>Pick a figure for its moments · ✓ is the better</th>
              {columns.map(({ name }, index) => (
                <th key={index} className="number clip" title={name}>
                  {name}
                </th>
              ))}
            </tr>
          </thead>
          {groups.map((group) => (
            <tbody key={group.name}>
              <tr className="figures-group">
                <th colSpan={columns.length + 1} scope="rowgroup">
                  {group.name}
                </th>
              </tr>
              {group.rows.map((each) => (
                <tr key={each.id} className={`${each.isPart ? 'part' : ''} ${each === row ? 'picked' : ''}`}>
                  <th scope="row">
                    <button type="button" onClick={() => usePicked.setState({ figure: each.id, column: 0 })}>
                      {each.name}
                    </button>
                  </th>
                  {columns.map((column, index) => (
                    <td key={index} className="number">
                      <Value
                        cell={cellOf(each, column)}
                        isPicked={each === row && index === picked.column}
                        onPick={() => usePicked.setState({ figure: each.id, column: index })}
                      />
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          ))}
        </table>
      </div>
      <Behind row={row} column={columns[picked.column]!} cell={cellOf(row, columns[picked.column]!)} />
    </div>
  );
}

function Value({
  cell,
  isPicked,
  onPick,
}: {
  cell: Cell | null | undefined;
  isPicked: boolean;
  onPick: () => void;
}): ReactNode {
  if (!cell) return <span className="muted figure-value">{cell === null ? 'not on this floor' : '…'}</span>;
  return (
    <button
      type="button"
      className={`figure-value ${cell.isBetter ? 'better' : ''}`}
      aria-pressed={isPicked}
      onClick={onPick}
    >
      {cell.text}
      {cell.isBetter && <span className="unseen"> (better)</span>}
    </button>
  );
}

function Behind({
  row,
  column,
  cell,
}: {
  row: FigureRow;
  column: FigureColumn;
  cell: Cell | null | undefined;
}): ReactNode {
  async function show({ seq, stock }: Highlight): Promise<void> {
    const { day, model } = column.id;
    // The model's run was only in memory. Traded again into a file, it has the same moments.
    const made = model && request('library.again', { day, rulebook: model, byModel: true });
    go({ name: 'replay', day: made ? await working("Saving the model's day…", made) : day, seq, stock });
  }
  return (
    <section className="card stack behind" aria-label="Behind the figure">
      <div className="stack tight">
        <h2>{row.name}</h2>
        <p>{row.meaning}</p>
        {row.rule && <RuleLink id={row.rule} />}
      </div>
      {cell && (
        <p className="clip">
          {column.name}: <b>{cell.text}</b> <span className="muted">{cell.basis}</span>
        </p>
      )}
      {cell?.marks.length === 0 && <p className="muted">There is no moment to show.</p>}
      {cell?.marks.length === MARKS_KEPT && (
        <p className="small muted">The {MARKS_KEPT} largest, or the first among equals.</p>
      )}
      <ol className="plain behind-moments">
        {cell?.marks.map((mark, index) => (
          <li key={index}>
            <button type="button" title="Replay this moment" onClick={() => attempt(show(mark))}>
              <span className="link">{showTime(mark.at)}</span>
              <span>
                <span className="badge">{mark.stock}</span> {mark.text}
              </span>
            </button>
          </li>
        ))}
      </ol>
    </section>
  );
}

/* oxlint-disable react/no-array-index-key -- rows and columns are known only by their place */
import type { ReactNode } from 'react';
import { COLUMN_ROLES, type ColumnRole, type FilePreview, type RecordFormat } from '../../core/protocol/import.ts';
import { attempt } from '../state/app-store.ts';
import { Button } from '../ui/Button.tsx';
import { capitalised } from '../ui/figures.ts';
import { choose, removeFile, useImport } from './import-store.ts';

const FORMATS: Record<RecordFormat, string> = {
  trades: 'Trades',
  quotes: 'Quotes',
  'lobster-messages': 'LOBSTER messages',
  'lobster-book': 'LOBSTER order book',
};

function wordFor(role: ColumnRole): string {
  return role === 'skip' ? 'Not used' : capitalised(role.replace('-', ' '));
}

export function FileCard({
  name,
  index,
  file,
}: {
  name: string;
  index: number;
  file: FilePreview | undefined;
}): ReactNode {
  const chosen = useImport((state) => state.choices.columns);
  const columns = chosen?.[index] ?? file?.columns ?? [];

  function setColumns(roles: ColumnRole[] | null): void {
    const all = useImport.getState().files.map((_, at) => (at === index ? roles : (chosen?.[at] ?? null)));
    attempt(choose({ columns: all, date: undefined, symbol: undefined }));
  }
  // A role belongs to one column, so giving it to this one takes it from any other.
  const give = (column: number, role: ColumnRole): void =>
    setColumns(columns.map((each) => (each === role ? 'skip' : each)).with(column, role));

  return (
    <section className="card stack" aria-label={name}>
      <div className="row">
        <h2 className="clip">{name}</h2>
        {file?.format && <span className="badge accent">{FORMATS[file.format]}</span>}
        {file?.isGuessed && <span className="badge warn">Columns guessed: check them</span>}
        <span className="spacer" />
        {chosen?.[index] && (
          <Button look="quiet" onClick={() => setColumns(null)}>
            Undo my columns
          </Button>
        )}
        <Button look="quiet" aria-label={`Remove ${name}`} onClick={() => attempt(removeFile(index))}>
          Remove
        </Button>
      </div>
      {file && (
        <div className="import-rows">
          <table className="table dense small">
            <thead>
              <tr>
                {columns.map((role, column) => (
                  <td key={column}>
                    <select
                      aria-label={`Column ${column + 1}`}
                      className={role === 'skip' ? 'muted' : ''}
                      value={role}
                      onChange={(event) => give(column, event.target.value as ColumnRole)}
                    >
                      {COLUMN_ROLES.map((each) => (
                        <option key={each} value={each}>
                          {wordFor(each)}
                        </option>
                      ))}
                    </select>
                  </td>
                ))}
              </tr>
              {file.headings && (
                <tr>
                  {columns.map((_, column) =>
                    file.headings![column] ? <th key={column}>{file.headings![column]}</th> : <td key={column} />,
                  )}
                </tr>
              )}
            </thead>
            <tbody>
              {file.rows.map((cells, row) => (
                <tr key={row}>
                  {columns.map((role, column) => (
                    <td key={column} className={role === 'skip' ? 'muted' : ''}>
                      {cells[column]}
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
    </section>
  );
}

import { useState, type ReactNode } from 'react';
import { showValue } from '../../core/analysis/figure.ts';
import { CLASS_COLUMNS, type ClassResult } from '../../core/training/class-results.ts';
import { request } from '../shell/host.ts';
import { attempt } from '../state/app-store.ts';
import { download, upload } from '../state/files.ts';
import { useRequest } from '../state/use-request.ts';
import { Button } from '../ui/Button.tsx';
import { FileButton } from '../ui/FileButton.tsx';

export function ClassTable(): ReactNode {
  const { answer: results = [], refresh } = useRequest('class.list', {});
  const [waiting, setWaiting] = useState(0);

  async function add(files: File[]): Promise<void> {
    setWaiting((count) => count + files.length);
    for (const file of files) {
      const added = upload(file).then((id) => request('class.add', { upload: id }));
      attempt(added);
      await Promise.allSettled([added]);
      setWaiting((count) => count - 1);
      refresh();
    }
  }

  async function saveCsv(): Promise<void> {
    download('class-results.csv', [await request('class.csv', {})], 'text/csv');
  }

  return (
    <section
      className="card stack spacer"
      aria-labelledby="class"
      onDragOver={(event) => event.preventDefault()}
      onDrop={(event) => {
        event.preventDefault();
        event.stopPropagation();
        attempt(add([...event.dataTransfer.files]));
      }}
    >
      <div className="row">
        <h2 id="class">Class results</h2>
        <output className="small muted spacer">{waiting > 0 && `Checking files: ${waiting} to go…`}</output>
        <FileButton accept=".postday" multiple onFiles={(files) => attempt(add(files))}>
          Add day files…
        </FileButton>
        <Button disabled={results.length === 0} onClick={() => attempt(saveCsv())}>
          Save as CSV
        </Button>
        <Button disabled={results.length === 0} onClick={() => attempt(request('class.clear', {}).then(refresh))}>
          Clear
        </Button>
      </div>
      {results.length === 0 ? (
        <p className="empty">
          Drop your class's day files here. Each is checked, and its figures are worked out again from its journal.
        </p>
      ) : (
        <Results results={results} />
      )}
    </section>
  );
}

function Results({ results }: { results: ClassResult[] }): ReactNode {
  return (
    <table className="table class-results">
      <thead>
        <tr>
          <th>Trainee</th>
          {CLASS_COLUMNS.map(({ id, name }) => (
            <th key={id} className="number">
              {name}
            </th>
          ))}
          <th>Remarks</th>
        </tr>
      </thead>
      <tbody>
        {results.map(({ trainee, file, title, values, remarks }, index) => (
          // oxlint-disable-next-line react/no-array-index-key -- two files may agree in everything shown
          <tr key={index}>
            <td>
              <p className="clip">{trainee ?? <span className="muted">No name</span>}</p>
              <p className="small muted clip" title={title ?? undefined}>
                {file}
              </p>
            </td>
            {CLASS_COLUMNS.map(({ id, unit }, column) => (
              <td key={id} className="number">
                {values[column] === null ? '–' : showValue(unit, values[column]!)}
              </td>
            ))}
            <td className={`small ${title === null ? 'bad' : 'warn'}`}>{remarks.join('; ')}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

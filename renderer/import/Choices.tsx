// The controls that settle what the files leave open.
import type { ReactNode } from 'react';
import type { ImportChoices, ImportPreview } from '../../core/protocol/import.ts';
import { attempt } from '../state/app-store.ts';
import { choose, label, useImport } from './import-store.ts';

type Spelling = 'dateOrder' | 'decimal' | 'time';

const SPELLINGS: { [Key in Spelling]: { title: string; options: Record<NonNullable<ImportChoices[Key]>, string> } } = {
  dateOrder: {
    title: 'Dates are written',
    options: { mdy: 'Month, day, year', dmy: 'Day, month, year', ymd: 'Year, month, day' },
  },
  decimal: { title: 'Numbers are written', options: { point: '1,234.50', comma: '1.234,50' } },
  time: {
    title: 'Times are written as',
    options: {
      seconds: 'Seconds after midnight',
      milliseconds: 'Milliseconds after midnight',
      hhmmss: 'HHMMSS',
      'yymmdd-seconds': 'YYMMDD joined to seconds',
      spreadsheet: "A spreadsheet's fraction of a day",
      unix: 'Unix time',
    },
  },
};

interface PickProps {
  title: string;
  value: string | undefined;
  options: [value: string, text: string][];
  onPick: (value: string) => void;
}

function Pick({ title, value, options, onPick }: PickProps): ReactNode {
  return (
    <label className="field">
      <span>{title}</span>
      <select value={value ?? ''} onChange={(event) => onPick(event.target.value)}>
        <option value="" disabled>
          Choose…
        </option>
        {options.map(([each, text]) => (
          <option key={each} value={each}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}

/** A choice among those in the files, or a label for files that have none. */
function Subject({
  of,
  title,
  found,
  mayLabel,
}: {
  of: 'date' | 'symbol';
  title: string;
  found: string[];
  mayLabel: boolean;
}): ReactNode {
  const value = useImport((state) => state.choices[of]);
  if (found.length > 0) {
    return (
      <Pick
        title={found.length > 1 ? `${title} (${found.length} found)` : title}
        value={value ?? (found.length === 1 ? found[0] : undefined)}
        options={found.map((each) => [each, each])}
        // Each stock has its own days.
        onPick={(picked) => attempt(choose({ date: undefined, [of]: picked }))}
      />
    );
  }
  if (!mayLabel) return null;
  return (
    <label className="field">
      <span>{title} (optional)</span>
      <input
        type={of === 'date' ? 'date' : 'text'}
        max="2099-12-31"
        maxLength={32}
        size={10}
        value={value ?? ''}
        onChange={(event) => label({ [of]: event.target.value.trim() || undefined })}
      />
    </label>
  );
}

export function Choices({ preview }: { preview: ImportPreview }): ReactNode {
  const choices = useImport((state) => state.choices);
  const { obstacle, dates, symbols } = preview;
  const asked = (Object.keys(SPELLINGS) as Spelling[]).filter((key) => key === obstacle?.choice || choices[key]);
  return (
    <div className="import-choices">
      <Subject of="symbol" title="Symbol" found={symbols} mayLabel={obstacle === null} />
      <Subject of="date" title="Date" found={dates} mayLabel={obstacle === null} />
      {asked.map((key) => (
        <Pick
          key={key}
          title={SPELLINGS[key].title}
          value={choices[key]}
          options={Object.entries(SPELLINGS[key].options)}
          onPick={(picked) => attempt(choose({ date: undefined, [key]: picked }))}
        />
      ))}
    </div>
  );
}

import { stringify } from 'csv-stringify/sync';
import type { Value } from '../../core/analysis/tables.ts';

/** What a spreadsheet would run as a formula, even after spaces or in full-width characters. */
const FORMULA = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;

/** Rows as CSV lines. Text that looks like a formula gets a leading apostrophe; numbers stay numbers. */
export function csvOf(rows: readonly (readonly Value[])[]): string {
  return stringify(rows as Value[][], {
    quoted_match: /[\r\n\t;]/,
    cast: { string: (text) => (FORMULA.test(text) ? `'${text}` : text), boolean: String },
  });
}

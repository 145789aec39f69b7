// What a file's columns are, and how its numbers and times are written.
import { basename } from 'node:path';
import { BadInput } from '../../../core/bad-input.ts';
import type { ColumnRole, DecimalMark, ImportChoices, RecordFormat, TimeForm } from '../../../core/protocol/import.ts';
import { place, quoted, Unsettled } from '../unsettled.ts';
import { readDate } from './dates.ts';
import { guessColumns, holdsBook, holdsMessages, LOBSTER_LEVEL, LOBSTER_MESSAGE } from './guess.ts';
import { rolesOf } from './headings.ts';
import { markShownBy, readNumber } from './numbers.ts';
import { columnOf, type Shape } from './shape.ts';
import { possibleForms, readClock } from './times.ts';

const LOBSTER_NAME = /^([A-Z][A-Z.]{0,9})_(\d{4}-\d\d-\d\d)_\d+_\d+_(?:message|orderbook)/i;
const MAY_BE_EMPTY: ColumnRole[] = ['skip', 'suffix', 'condition', 'correction'];

export interface Columns {
  columns: ColumnRole[];
  /** Where they came from. `hint` is a guess too weak to act on. */
  by: 'user' | 'header' | 'format' | 'guess' | 'hint';
}

export interface Layout extends Shape, Columns {
  format: RecordFormat;
  /** The fewest cells that a whole row has. Some programs leave off empty ones at the end. */
  narrowest: number;
  mark: DecimalMark;
  /** Null for a clock, or for several columns. */
  timeForm: TimeForm | null;
  /** The time column's heading says so. */
  isUtc: boolean;
  /** What LOBSTER's file name says. */
  named: { symbol: string; date: string | null } | null;
}

export function columnsOf(shape: Shape, chosen: ColumnRole[] | null | undefined): Columns {
  if (chosen) return { columns: chosen, by: 'user' };
  const columns = rolesOf(shape.headings ?? []).map((role, index) =>
    (role === 'symbol' || role === 'date') && columnOf(shape, index).every((cell) => cell === '') ? 'skip' : role,
  );
  const has = (role: ColumnRole): boolean => columns.includes(role);
  const timed = has('time') || has('hour');
  if (timed ? (has('price') && has('size')) || (has('bid') && has('ask')) : holdsBook(shape, columns)) {
    return { columns, by: 'header' };
  }
  if (shape.width <= 8 && holdsMessages(shape, LOBSTER_MESSAGE)) return { columns: LOBSTER_MESSAGE, by: 'format' };
  if (!timed && holdsBook(shape, LOBSTER_LEVEL)) return { columns: LOBSTER_LEVEL, by: 'format' };
  // A header that we half know says that the rest is something else, such as the close of a one-minute bar.
  if (columns.some((role) => role !== 'skip')) return { columns, by: 'hint' };
  const guess = guessColumns(shape);
  return { columns: guess.columns, by: guess.sure ? 'guess' : 'hint' };
}

function top(shape: Shape): string {
  return place(shape.source.name, shape.sample[0]!.line);
}

function formatOf(shape: Shape, { columns, by }: Columns): RecordFormat {
  const has = (role: ColumnRole): boolean => columns.includes(role);
  const refuse = (cause: string): Unsettled => new Unsettled(`${top(shape)}: ${cause}.`, 'columns');
  if (by === 'hint' && shape.headings === null) {
    throw refuse('the file has no header, and its columns cannot be told from their contents');
  }
  if (by === 'user' && columns.length > shape.width) {
    throw refuse(`${columns.length} columns are named, but the file has ${shape.width}`);
  }
  const twice = columns.find((role, index) => role !== 'skip' && columns.indexOf(role) !== index);
  if (twice) throw refuse(`more than one column could be the ${twice}`);
  if (!has('time') && !(has('hour') && has('minute'))) {
    if (holdsBook(shape, columns)) return 'lobster-book';
    throw refuse('no column is known to hold the time');
  }
  if (!has('price') && has('bid') && has('ask')) return 'quotes';
  const lacking = (['price', 'size'] as const).find((role) => !has(role));
  if (lacking) throw refuse(`no column is known to hold the ${lacking}`);
  if (by === 'hint') throw refuse('some columns cannot be told from their names or contents');
  return holdsMessages(shape, columns) ? 'lobster-messages' : 'trades';
}

function marksIn(
  shape: Shape,
  columns: ColumnRole[],
  roles: ColumnRole[],
): Map<string | null, { line: number; cell: string }[]> {
  const cells = shape.sample.flatMap(({ line, cells: row }) =>
    roles.map((role) => ({ line, cell: row[columns.indexOf(role)] ?? '' })),
  );
  return Map.groupBy(cells, ({ cell }) => markShownBy(cell));
}

function markOf(shape: Shape, columns: ColumnRole[], format: RecordFormat): DecimalMark {
  const all = marksIn(shape, columns, ['price', 'bid', 'ask', 'size', 'bid-size', 'ask-size', 'time', 'second']);
  const [points, commas] = [all.get('point')?.length ?? 0, all.get('comma')?.length ?? 0];
  const [price] = marksIn(shape, columns, ['price', 'bid', 'ask']).get('either') ?? [];
  const size = marksIn(shape, columns, ['size'])
    .get('either')
    ?.find(({ cell }) => !cell.endsWith('000'));
  const unclear = ({ line, cell }: { line: number; cell: string }): Unsettled =>
    new Unsettled(
      `${place(shape.source.name, line)}: the mark in ${quoted(cell)} could be a decimal mark or a thousands separator.`,
      'decimal',
    );
  const markIn = (cell: string): DecimalMark => (cell.includes(',') ? 'comma' : 'point');
  const otherThanIn = (cell: string): DecimalMark => (cell.includes(',') ? 'point' : 'comma');

  let mark: DecimalMark;
  if (points + commas > 0) mark = commas > points ? 'comma' : 'point';
  // Shares are whole, and so are LOBSTER's prices: a mark in them parts thousands.
  else if (size) mark = otherThanIn(size.cell);
  else if (!price) mark = 'point';
  else if (format.startsWith('lobster')) mark = otherThanIn(price.cell);
  else if (markIn(price.cell) === 'point' || shape.separator === ';') mark = markIn(price.cell);
  else throw unclear(price);

  if (size?.cell.endsWith('0') && markIn(size.cell) === mark) throw unclear(size);
  if (points + commas === 0 && size && price && markIn(price.cell) !== mark && !format.startsWith('lobster')) {
    throw unclear(price);
  }
  return mark;
}

function timeFormOf(shape: Shape, column: number, mark: DecimalMark): TimeForm | null {
  const cells = columnOf(shape, column);
  const numbers = cells.map((cell) => readNumber(cell, mark)).filter((value) => !Number.isNaN(value));
  const clocks = cells.filter((cell) => readClock(cell) !== null).length;
  if (clocks === 0 && /^\d\d:\d\d[.,]\d+$/.test(cells[0]!)) {
    throw new BadInput(
      `${top(shape)}: the time ${quoted(cells[0]!)} has lost its hour, as spreadsheets show fractions of a second. Format the column as hh:mm:ss.000 and save it again.`,
    );
  }
  if (clocks >= numbers.length) return null;
  const [form, other] = possibleForms(numbers);
  if (form !== undefined && other === undefined) return form;
  const cause = form === undefined ? 'is no time of day that is known here' : `could be ${form} or ${other}`;
  throw new Unsettled(`${top(shape)}: the time ${quoted(cells[0]!)} ${cause}.`, 'time');
}

export function layoutOf(shape: Shape, found: Columns, choices: ImportChoices): Layout {
  const format = formatOf(shape, found);
  const mark = choices.decimal ?? markOf(shape, found.columns, format);
  const time = found.columns.indexOf('time');
  let timeForm: TimeForm | null = null;
  if (time >= 0 && !columnOf(shape, time).some((cell) => cell.includes(':') && readClock(cell) !== null)) {
    timeForm = format === 'lobster-messages' ? 'seconds' : (choices.time ?? timeFormOf(shape, time, mark));
  }
  const [, symbol, date = ''] = (format.startsWith('lobster') && LOBSTER_NAME.exec(basename(shape.source.name))) || [];
  const named = symbol === undefined ? null : { symbol: symbol.toUpperCase(), date: readDate(date, 'ymd') };
  const needed = found.columns.findLastIndex((role) => !MAY_BE_EMPTY.includes(role)) + 1;
  const ragged = shape.sample.filter(({ cells }) => cells.length < shape.width).length > 1;
  const narrowest = ragged || shape.separator === ' ' ? needed : Math.min(shape.width, shape.sample[0]!.cells.length);
  const isUtc = timeForm !== 'unix' && /(?:utc|gmt)\W*$/i.test(shape.headings?.[time]?.slice(0, 80) ?? '');
  return { ...shape, ...found, format, isUtc, narrowest, mark, timeForm, named };
}

// Columns told from their contents, for files with no header that we know. A guess is made only where one reading fits.
import type { ColumnRole, DecimalMark } from '../../../core/protocol/import.ts';
import { readDate } from './dates.ts';
import { isMissing, markShownBy, readNumber, readPrice } from './numbers.ts';
import { columnOf, type Shape } from './shape.ts';
import { possibleForms, readClock } from './times.ts';

export const LOBSTER_MESSAGE: ColumnRole[] = ['time', 'event', 'order', 'size', 'price', 'direction'];
export const LOBSTER_LEVEL: ColumnRole[] = ['ask', 'ask-size', 'bid', 'bid-size'];
/** LOBSTER's price for a level that is not there. A spreadsheet may round it up to 1E+10. */
export const EMPTY_LEVEL = 9_999_999_999;

function mostly<T>(items: T[], test: (item: T, index: number) => boolean, share = 0.8): boolean {
  return items.length > 0 && items.filter(test).length >= items.length * share;
}

function roughMark(shape: Shape): DecimalMark {
  const marks = shape.sample.slice(0, 200).flatMap(({ cells }) => cells.slice(0, 20).map(markShownBy));
  return marks.includes('comma') && !marks.includes('point') ? 'comma' : 'point';
}

function numbersOf(shape: Shape, columns: number[]): number[][] {
  const mark = roughMark(shape);
  return shape.sample.map(({ cells }) => columns.map((column) => readNumber(cells[column] ?? '', mark)));
}

export function holdsMessages(shape: Shape, columns: ColumnRole[]): boolean {
  const at = (['event', 'order', 'direction'] as const).map((role) => columns.indexOf(role));
  return mostly(
    numbersOf(shape, at),
    ([event = 0, order, direction = 0]) => event >= 1 && event <= 7 && Number.isInteger(order) && direction ** 2 === 1,
  );
}

export function holdsBook(shape: Shape, columns: ColumnRole[]): boolean {
  const at = LOBSTER_LEVEL.map((role) => columns.indexOf(role));
  return mostly(numbersOf(shape, at), (level) => {
    const [ask = 0, , bid = 0] = level;
    const oneSided = ask >= EMPTY_LEVEL || bid <= -EMPTY_LEVEL;
    return level.every(Number.isInteger) && (oneSided || (bid >= 100 && ask >= bid && ask < bid * 2));
  });
}

function lookOf(cells: string[], mark: DecimalMark): ColumnRole | null {
  if (cells.every(isMissing)) return 'skip';
  if (mostly(cells, (cell) => readClock(cell) !== null)) return 'time';
  const isDate = (cell: string): boolean => (readDate(cell, 'mdy') ?? readDate(cell, 'dmy')) !== null;
  // Five or six digits could as well be a time or a size.
  if (mostly(cells, (cell) => !/^[\d,.]{1,7}$/.test(cell) && isDate(cell))) return 'date';
  if (mostly(cells, (cell) => /^[A-Z]{2,5}$/.test(cell))) return 'symbol';

  const numbers = cells.map((cell) => readNumber(cell, mark)).filter((value) => !Number.isNaN(value));
  const rising =
    numbers.at(-1)! > numbers[0]! && mostly(numbers.slice(1), (value, index) => value >= numbers[index]!, 0.98);
  if (rising && numbers[0]! > 10_000 && possibleForms(numbers).length > 0) return 'time';
  const prices = cells.map((cell) => readPrice(cell, mark));
  const middle = prices.filter((price) => price > 0).sort((a, b) => a - b)[prices.length >> 1] ?? NaN;
  const steady = mostly(prices, (price) => price > middle * 0.7 && price < middle * 1.3, 0.9);
  if (steady && prices.some((price) => price % 1e6 > 0)) return 'price';
  return numbers.length >= cells.length * 0.8 && numbers.every(Number.isInteger) ? 'size' : null;
}

/** Of three columns of prices, the bid is under the ask and the trade lies between them. */
function quoteAround(shape: Shape, [a, b, c]: number[], mark: DecimalMark): number[] | undefined {
  const orders = [
    [a, b, c],
    [a, c, b],
    [b, a, c],
    [b, c, a],
    [c, a, b],
    [c, b, a],
  ] as number[][];
  const prices = new Map([a, b, c].map((at) => [at, columnOf(shape, at!).map((cell) => readPrice(cell, mark))]));
  const fitting = orders.filter((order) => {
    const [bids, trades, asks] = order.map((at) => prices.get(at)!) as [number[], number[], number[]];
    // A cent of slack, for quotes in fractions that were cut to two places.
    const between = (trade: number, row: number): boolean => trade > bids[row]! - 1e4 && trade < asks[row]! + 1e4;
    return mostly(bids, (bid, row) => bid < asks[row]!, 0.95) && mostly(trades, between, 0.85);
  });
  return fitting.length === 1 ? fitting[0] : undefined;
}

/** `sure` is false when the columns are only a start for the user to correct. */
export function guessColumns(shape: Shape): { columns: ColumnRole[]; sure: boolean } {
  const mark = roughMark(shape);
  const looks = Array.from({ length: Math.min(shape.width, 40) }, (_, index) => lookOf(columnOf(shape, index), mark));
  const columns = looks.map((look) => look ?? 'skip');
  const prices = columns.flatMap((role, index) => (role === 'price' ? [index] : []));
  const [bid, , ask] = (prices.length === 3 && quoteAround(shape, prices, mark)) || [];
  if (bid !== undefined && ask !== undefined) [columns[bid], columns[ask]] = ['bid', 'ask'];

  const named = columns.filter((role) => role !== 'skip');
  const complete = (['time', 'price', 'size'] as const).every((role) => named.includes(role));
  return { columns, sure: complete && !looks.includes(null) && new Set(named).size === named.length };
}

// What the import screen shows before anything is written.
import { BadInput } from '../../core/bad-input.ts';
import type { Price } from '../../core/exchange/market/price.ts';
import type { ImportChoices, ImportPreview } from '../../core/protocol/import.ts';
import { shapesOf } from './read/files.ts';
import { columnsOf, layoutOf } from './read/layout.ts';
import type { InputFile } from './read/lines.ts';
import { Reading, type ProgressOptions } from './read/reading.ts';
import { dayFrom } from './recorded-day.ts';
import { Unsettled } from './unsettled.ts';

const SHOWN_ROWS = 5;
const SHOWN_COLUMNS = 40;
const SHOWN_CHARS = 60;

function shortened(cells: string[]): string[] {
  return cells.slice(0, SHOWN_COLUMNS).map((cell) => cell.slice(0, SHOWN_CHARS));
}

/** Goes as far as an import would, and keeps what it had learned when something stopped it. */
export async function previewOf(
  files: InputFile[],
  choices: ImportChoices,
  watch: ProgressOptions,
): Promise<ImportPreview> {
  const preview: ImportPreview = {
    files: [],
    dates: [],
    symbols: [],
    trades: 0,
    firstTrades: [],
    increment: null,
    obstacle: null,
  };
  let reading: Reading | undefined;
  try {
    const shapes = await shapesOf(files);
    const found = shapes.map((shape, index) => columnsOf(shape, choices.columns?.[index]));
    preview.files = shapes.map(({ source, headings, width, sample }, index) => ({
      name: source.name,
      format: null,
      headings: headings && shortened(headings),
      columns: Array.from({ length: Math.min(width, SHOWN_COLUMNS) }, (_, at) => found[index]!.columns[at] ?? 'skip'),
      isGuessed: found[index]!.by === 'guess',
      rows: sample.slice(0, SHOWN_ROWS).map(({ cells }) => shortened(cells)),
    }));
    const layouts = shapes.map((shape, index) => {
      const layout = layoutOf(shape, found[index]!, choices);
      preview.files[index]!.format = layout.format;
      return layout;
    });
    reading = new Reading(layouts, choices, watch);
    const { recording, increment } = await dayFrom(layouts, choices, reading);
    preview.trades = recording.trades.length;
    preview.increment = increment;
    preview.firstTrades = Array.from({ length: Math.min(SHOWN_ROWS, recording.trades.length) }, (_, row) => {
      const { at, price, size } = recording.trades.get(row);
      return { at, price: price as Price, qty: size };
    });
  } catch (error) {
    if (!(error instanceof BadInput)) throw error;
    preview.obstacle =
      error instanceof Unsettled
        ? { message: error.question, choice: error.choice }
        : { message: error.message, choice: null };
  }
  preview.dates = [...(reading?.date.seen ?? [])].sort();
  preview.symbols = [...(reading?.symbol.seen ?? [])].sort();
  return preview;
}

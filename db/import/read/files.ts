// From the files that the user gave to the rows of one day.
import { BadInput } from '../../../core/bad-input.ts';
import { MAX_IMPORT_FILES, SKIP_REASONS, type ImportChoices, type SkipReason } from '../../../core/protocol/import.ts';
import type { Recording } from '../records.ts';
import { listed, Unsettled } from '../unsettled.ts';
import { dateOrdersOf } from './date-order.ts';
import type { Layout } from './layout.ts';
import { sourceOf, type InputFile } from './lines.ts';
import { readLobster } from './lobster.ts';
import type { Reading } from './reading.ts';
import { shapeOf, type Shape } from './shape.ts';
import { readTables } from './tables.ts';

export async function shapesOf(files: InputFile[]): Promise<Shape[]> {
  if (files.length === 0 || files.length > MAX_IMPORT_FILES) throw new BadInput(`Give 1 to ${MAX_IMPORT_FILES} files.`);
  const shapes: Shape[] = [];
  const seen = new Map<string, string>();
  for (const file of files) {
    const shape = await shapeOf(await sourceOf(file));
    const opening = JSON.stringify(shape.sample.map(({ cells }) => cells));
    const twin = seen.get(opening);
    if (twin !== undefined) throw new BadInput(`${twin} and ${file.name} hold the same rows. Give the file once.`);
    seen.set(opening, file.name);
    shapes.push(shape);
  }
  return shapes;
}

function namesOf(layouts: Layout[]): string {
  return listed(layouts.map(({ source }) => source.name));
}

function refuseMisfits(layouts: Layout[]): void {
  const lobster = layouts.filter(({ format }) => format.startsWith('lobster'));
  const tables = layouts.filter((layout) => !lobster.includes(layout));
  if (lobster.length > 0 && tables.length > 0) {
    throw new BadInput(`${namesOf(lobster)} is LOBSTER data and ${namesOf(tables)} is not. Import them separately.`);
  }
  if (layouts.every(({ format }) => format === 'lobster-book')) {
    throw new BadInput(
      `${namesOf(layouts)}: this is a LOBSTER book file, which has no times. Give its message file with it.`,
    );
  }
  if (layouts.every(({ format }) => format === 'quotes')) {
    throw new Unsettled(
      `${namesOf(layouts)}: there are quotes, but no column of trade prices. Give the file of trades with it, or correct the columns.`,
      'columns',
    );
  }
}

export async function readFiles(layouts: Layout[], choices: ImportChoices, reading: Reading): Promise<Recording> {
  refuseMisfits(layouts);
  const orders = await dateOrdersOf(layouts, choices, reading.watch.signal);
  const read = layouts[0]!.format.startsWith('lobster') ? readLobster : readTables;
  const recording = await read(layouts, orders, reading);
  reading.symbol.settle(namesOf(layouts));
  reading.date.settle(namesOf(layouts));
  if (
    recording.trades.length === 0 &&
    (recording.kind === 'tables' || !recording.messages.column('size').some(Boolean))
  ) {
    const causes = Object.entries(reading.skipped).map(
      ([reason, count]) => `${count} ${SKIP_REASONS[reason as SkipReason]}`,
    );
    throw new BadInput(
      [
        `${namesOf(layouts)}: no trades are left to import (rows: ${causes.join('; ') || 'only quotes'}).`,
        ...reading.warnings.slice(0, 1),
      ].join(' '),
    );
  }
  return recording;
}

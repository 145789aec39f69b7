// Recorded market data in, a day that can be traded out.
import { statSync } from 'node:fs';
import { BadInput } from '../../core/bad-input.ts';
import { priceText } from '../../core/exchange/market/price.ts';
import type { ImportChoices, ImportResult } from '../../core/protocol/import.ts';
import { DayDraft } from '../day/draft.ts';
import type { InputFile } from './read/lines.ts';
import type { ProgressOptions } from './read/reading.ts';
import { readDay, summaryOf } from './recorded-day.ts';
import { remarksOn } from './remarks.ts';
import { writeFlow } from './write-flow.ts';

const DEFAULT_SEED = 1;

export interface ImportOptions extends ProgressOptions {
  out: string;
  force?: boolean;
}

function identityOf(path: string): string | undefined {
  const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
  return stats && `${stats.dev} ${stats.ino}`;
}

/** The day appears whole or not at all. */
export async function importDay(
  files: InputFile[],
  choices: ImportChoices,
  options: ImportOptions,
): Promise<ImportResult> {
  const { out, force } = options;
  const target = identityOf(out);
  if (target !== undefined && files.some(({ path }) => identityOf(path) === target)) {
    throw new BadInput(`${out} is one of the files to import. Give the day another name.`);
  }
  const draft = new DayDraft(out, { force });
  // At once, because the process may be about to end.
  options.signal?.addEventListener('abort', () => draft.abandon());
  try {
    const seed = choices.seed ?? DEFAULT_SEED;
    const day = await readDay(files, choices, options);
    options.signal?.throwIfAborted();
    const setup = await writeFlow(day, seed, draft);
    const { symbol, date, reading } = day;
    const remarks = remarksOn(day, seed);
    draft.finish(
      { title: date === null ? `${symbol}, recorded` : `${symbol}, ${date}`, kind: 'imported', date, remarks },
      setup,
    );
    const { rows, used, skipped, warnings } = reading;
    const recorded = summaryOf(day.recording.trades);
    return { rows, used, skipped, recorded, symbol, date, increment: priceText(day.increment), remarks, warnings };
  } finally {
    draft.abandon();
  }
}

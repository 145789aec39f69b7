import { BadInput } from '../../core/bad-input.ts';
import { attemptReader } from '../../core/training/from-days.ts';
import type { Attempt } from '../../core/training/types.ts';
import type { DayFile } from '../day/day-file.ts';
import type { Library } from '../library.ts';
import type { ProgressFile } from './progress-file.ts';

/** Adds the library's days to their trainees' progress. A day that cannot be read is left for the library to report. */
export function* countDays(library: Library, progress: ProgressFile): Generator<void> {
  for (const { id, changedAt, day } of library.list()) {
    try {
      if (day?.info.trainee) yield* library.reading(id, (file) => countDay(file, changedAt, progress));
    } catch (error) {
      if (!(error instanceof BadInput)) throw error;
    }
  }
}

/** Each decision is known by its hash in the journal, so a day that is resumed or copied counts once. */
function* countDay(day: DayFile, at: number, progress: ProgressFile): Generator<void> {
  const { info, head, setup } = day;
  if (progress.hasRead(info.trainee!, head.hash)) return;
  const read = attemptReader(setup.rulebook);
  const attempts: Attempt[] = [];
  for (const { seq, entry, hash } of day.moments()) {
    const attempt = read(entry, `day ${hash}`);
    if (attempt && seq > (info.branch?.seq ?? 0)) attempts.push(attempt);
    yield;
  }
  progress.addAttempts(info.trainee!, 'day', at, attempts, head.hash);
}

import { statSync } from 'node:fs';
import { BadInput } from '../../core/bad-input.ts';
import { attemptReader } from '../../core/training/from-days.ts';
import type { Attempt } from '../../core/training/types.ts';
import { DayFile } from '../day/day-file.ts';
import type { ProgressFile } from './progress-file.ts';

/**
 * Adds a day's decisions to its trainee's progress. Each is known by its hash in the journal, so a day that is resumed
 * or copied counts once. A day that cannot be read is left for the library to report.
 */
export function* countDay(path: string, progress: ProgressFile): Generator<void> {
  let day: DayFile | undefined;
  try {
    day = new DayFile(path);
    const { info, head, setup } = day;
    if (info.trainee === undefined || head.seq === 0 || progress.hasRead(info.trainee, head.hash)) return;
    const read = attemptReader(setup.rulebook);
    const attempts: Attempt[] = [];
    const at = statSync(path).mtimeMs;
    for (const { seq, entry, hash } of day.moments()) {
      const attempt = read(entry, `day ${hash}`);
      if (attempt && seq > (info.branch?.seq ?? 0)) attempts.push(attempt);
      yield;
    }
    progress.addAttempts(info.trainee, 'day', at, attempts, head.hash);
  } catch (error) {
    if (!(error instanceof BadInput)) throw error;
  } finally {
    day?.close();
  }
}

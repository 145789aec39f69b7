import type { Report } from '../../core/analysis/report.ts';
import type { DayFile } from '../day/day-file.ts';
import { modelsRun, savedRun } from '../day/runs.ts';
import { verifyFile } from '../day/verify.ts';

/** The whole day is verified on the way. */
export function* reporting(day: DayFile): Generator<void, Report> {
  verifyFile(day);
  const { info, setup, isFinished } = day;
  const { card, timeline } = yield* savedRun(day);
  return { info, setup, isFinished, own: { card, timeline }, model: yield* modelsRun(day), notes: day.pinnedNotes() };
}

import { BadInput } from '../../core/bad-input.ts';
import { DayFile } from '../../db/day/day-file.ts';

/** Exams that the release made are not sealed, and the commands treat them as they always did. */
export function refuseSealedExam({ path, info, isFinished }: DayFile): void {
  if (info.sealed && !isFinished) throw new BadInput(`${path} is an exam that has not been sat to its close.`);
}

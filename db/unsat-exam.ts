import { BadInput } from '../core/bad-input.ts';
import { isUnsatExam } from '../core/protocol/library.ts';
import type { DayFile } from './day/day-file.ts';

/** Until an exam has been sat to the close, nothing may show its orders or the model's answers, or start it afresh. */
export function refuseUnsatExam(day: Pick<DayFile, 'info' | 'isFinished'>, what: string): void {
  if (isUnsatExam(day)) throw new BadInput(`An exam can be ${what} only once it is over.`);
}

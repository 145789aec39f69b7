// Making an exam to hand out, and grading the days that come back.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { JournalScan } from '../../core/analysis/journal-scan.ts';
import { BadInput } from '../../core/bad-input.ts';
import type { HandedIn } from '../../core/training/class-results.ts';
import { DayFile } from '../day/day-file.ts';
import { makingDay, type DaySource } from '../day/make.ts';
import { savedRun } from '../day/runs.ts';
import { verifyFile, verifyingOrigin } from '../day/verify.ts';

/** An untraded day with nobody's name on it. Its plan is left out, or a trainee could rehearse the same orders. */
export function* examFile(title: string, source: DaySource): Generator<void, Buffer> {
  const { kind, date, remarks } = source.info;
  const folder = mkdtempSync(join(tmpdir(), 'specialist-post-'));
  try {
    const path = join(folder, 'exam.postday');
    yield* makingDay(path, { ...source, info: { title, kind, date, remarks, exam: true } }, {});
    return readFileSync(path);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Checks the whole file, and works every figure out again from its journal. */
export function* grading(path: string, file: string): Generator<void, HandedIn> {
  let day: DayFile | undefined;
  try {
    day = new DayFile(path);
    verifyFile(day);
    yield* verifyingOrigin(day);
    const scan = new JournalScan(day.setup);
    let wasHelped = false;
    scan.watch({ after: ({ actor }) => void (wasHelped ||= actor === 'clerk' || actor === 'coached') });
    const { card } = yield* savedRun(day, scan);
    const { info, isFinished, head } = day;
    const paper = `${day.value('flow')} ${day.value('setup')}`;
    return { file, day: { info, card, isFinished, wasHelped, paper, journal: head.hash } };
  } catch (error) {
    if (!(error instanceof BadInput)) throw error;
    return { file, trouble: error.message.replaceAll(path, () => file) };
  } finally {
    day?.close();
  }
}

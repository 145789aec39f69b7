// Making a day to hand out.
import { hash } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { DayInfo } from '../../core/simulation/day-info.ts';
import { DayFile } from '../day/day-file.ts';
import { makingDay, type DaySource } from '../day/make.ts';

/** How a day that is handed out must be worked. */
export type Terms = Pick<DayInfo, 'exam' | 'routine'>;

/** An untraded day with nobody's name on it. Its plan is left out, or a trainee could rehearse the same orders. */
export function* makingHandout(title: string, source: DaySource, terms: Terms): Generator<void, Buffer> {
  const { kind, date, remarks } = source.info;
  const folder = mkdtempSync(join(tmpdir(), 'specialist-post-'));
  try {
    const path = join(folder, 'handout.postday');
    yield* makingDay(path, { ...source, info: { title, kind, date, remarks, ...terms } }, {});
    return readFileSync(path);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** The same for every copy of one day, whoever traded it. */
export function paperOf(day: DayFile): string {
  return hash('sha256', `${day.value('flow')} ${day.value('setup')}`, 'base64');
}

// A saved day's scorecard and timeline, and the model specialist's on the same orders. Both check the day as they go.
import { JournalScan } from '../../core/analysis/journal-scan.ts';
import { modelRun, type Run } from '../../core/analysis/run.ts';
import { Scorer } from '../../core/analysis/scorecard.ts';
import { TimelineMaker, type Landmark } from '../../core/analysis/timeline.ts';
import type { RulebookId } from '../../core/exchange/market/terms.ts';
import type { DayFile } from './day-file.ts';
import { sourceFromDay } from './make.ts';
import { verifyingJournal, verifyingOrigin } from './verify.ts';

export interface SavedRun extends Run {
  landmarks: Record<Landmark, number[]>;
}

/** Give it a new scan to watch the same pass. */
export function* savedRun(day: DayFile, scan: JournalScan = new JournalScan(day.setup)): Generator<void, SavedRun> {
  const [scorer, maker] = [new Scorer(scan), new TimelineMaker(scan, day.clock)];
  yield* verifyingJournal(day, scan);
  // A day with a trainee's name is the user's, even if the clerk did all of it.
  const trader = scorer.isClerkAlone && day.info.trainee === undefined ? 'model' : 'user';
  return { card: scorer.card(trader), timeline: maker.timeline(), landmarks: maker.landmarks };
}

/** Up to the time that the day has reached, and perhaps under other rules. `watch` is given the new scan. */
export function* modelsRun(
  day: DayFile,
  rulebook?: RulebookId,
  watch?: (scan: JournalScan) => void,
): Generator<void, Run> {
  yield* verifyingOrigin(day);
  return yield* modelRun(sourceFromDay(day, rulebook).setup, day.flow(), day.clock, day.world(), watch);
}

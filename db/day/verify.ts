import { isDeepStrictEqual } from 'node:util';
import { addToTally, emptyTally } from '../../core/day/tally.ts';
import { TapeCounter, type TapeTotals } from '../../core/day/totals.ts';
import { startPost } from '../../core/engine/engine.ts';
import { SNAPSHOT_VERSION, snapshotOf } from '../../core/engine/snapshot.ts';
import { damaged } from './connection.ts';
import type { DayFile } from './day-file.ts';
import { OriginSeal, stateHash } from './seals.ts';

export interface DayTotals extends TapeTotals {
  citations: number;
  stateHash: string;
}

/** Checks everything that replay would show, and throws DamagedDay at the first fault. */
export function verifyDay(day: DayFile): DayTotals {
  const [check] = day.rows<{ integrity_check: string }>('PRAGMA integrity_check(1)');
  if (check?.integrity_check !== 'ok') throw damaged(day.path, 'it fails the SQLite integrity check');
  const flowRows = verifyOrigin(day);
  const { seq, flowAt } = day.head;
  for (const table of ['journal', 'snapshots', 'notes']) {
    const stray = day.rows(`SELECT seq FROM ${table} WHERE seq > ? OR seq < ? LIMIT 1`, seq, table === 'notes' ? 0 : 1);
    if (stray.length > 0) throw damaged(day.path, `its ${table} table has rows outside the day`);
  }

  const snapshots = day.rows<{ seq: number }>('SELECT seq FROM snapshots WHERE version = ?', SNAPSHOT_VERSION);
  const hasSnapshot = new Set(snapshots.map((row) => row.seq));
  const post = startPost(day.setup);
  const tape = new TapeCounter(day.setup.stocks[0]!.symbol);
  const tally = emptyTally();
  let used = 0;
  for (const moment of day.moments()) {
    day.apply(post, moment);
    tape.add(moment.entry);
    addToTally(tally, moment.entry);
    used = moment.flowAt;
    if (hasSnapshot.has(moment.seq) && day.snapshotAt(moment.seq) !== snapshotOf(post)) {
      throw damaged(day.path, `its snapshot at moment ${moment.seq} differs from its journal`);
    }
  }
  if (used !== flowAt || used > flowRows || !isDeepStrictEqual(tally, day.head.tally)) {
    throw damaged(day.path, 'its totals differ from its journal');
  }
  return { ...tape.totals(), citations: tally.citations, stateHash: stateHash(post) };
}

/** Checks all that was fixed when the day was made. Returns the number of flow rows. */
export function verifyOrigin(day: DayFile): number {
  const seal = new OriginSeal();
  let count = 0;
  for (const { seq, command } of day.paged<{ seq: number; command: string }>('flow', -Infinity)) {
    if (seq !== ++count) throw damaged(day.path, `incoming order ${count} is missing`);
    seal.addFlow(command);
  }
  for (const trade of day.recorded()) seal.addRecorded(trade);
  if (seal.finish(day.value('info'), day.value('setup')) !== day.value('origin')) {
    throw damaged(day.path, 'its setup, incoming orders or recorded tape have been altered');
  }
  // Reading them is what validates them.
  for (const flow = day.flow(); !flow.next().done;);
  return count;
}

import { deflateSync } from 'node:zlib';
import type Database from 'better-sqlite3';
import { addToTally } from '../../core/day/tally.ts';
import { SNAPSHOT_VERSION, snapshotOf } from '../../core/engine/snapshot.ts';
import type { Post } from '../../core/engine/state.ts';
import type { Moment } from '../../core/floor/sitting.ts';
import { rowHash, snapshotHash, type Head } from './seals.ts';

/** A seek replays at most about this many rows. */
export const ROWS_BETWEEN_SNAPSHOTS = 1000;

/** Appends to the journal. The caller holds the transaction, and keeps the returned head only if that commits. */
export class JournalWriter {
  readonly #insertRow: Database.Statement;
  readonly #insertSnapshot: Database.Statement;
  readonly #lastSnapshot: Database.Statement;
  readonly #setValue: Database.Statement;

  constructor(db: Database.Database) {
    this.#insertRow = db.prepare('INSERT INTO journal VALUES (?, ?, ?, ?, ?)');
    this.#insertSnapshot = db.prepare('INSERT OR REPLACE INTO snapshots VALUES (?, ?, ?, ?)');
    this.#lastSnapshot = db.prepare(`SELECT max(seq) FROM snapshots WHERE version = ${SNAPSHOT_VERSION}`).pluck();
    this.#setValue = db.prepare('INSERT OR REPLACE INTO day VALUES (?, ?)');
  }

  /** `post` is the state after the last of the moments, from which a snapshot is taken when one is due. */
  append(from: Head, moments: readonly Moment[], post?: Post): Head {
    const head = { ...from, tally: { ...from.tally } };
    for (const { entry, flowAt } of moments) {
      const text = JSON.stringify(entry);
      head.hash = rowHash(head.hash, flowAt, text);
      head.flowAt = flowAt;
      this.#insertRow.run(++head.seq, entry.command.at, flowAt, text, head.hash);
      addToTally(head.tally, entry);
    }
    this.setValue('head', JSON.stringify(head));
    if (post && this.#isSnapshotDue(head, post)) {
      const state = snapshotOf(post);
      this.#insertSnapshot.run(
        head.seq,
        SNAPSHOT_VERSION,
        snapshotHash(head.hash, state),
        deflateSync(state, { level: 1 }),
      );
    }
    return head;
  }

  setValue(key: string, value: string): void {
    this.#setValue.run(key, value);
  }

  #isSnapshotDue(head: Head, post: Post): boolean {
    // A deep book is slow to store and to restore, so it is worth more rows.
    let orders = 0;
    for (const stock of post.stocks.values()) orders += stock.orders.size;
    return head.seq - ((this.#lastSnapshot.get() as number | null) ?? 0) >= Math.max(ROWS_BETWEEN_SNAPSHOTS, orders);
  }
}

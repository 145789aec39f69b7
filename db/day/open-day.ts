import type { Post } from '../../core/engine/state.ts';
import type { Moment } from '../../core/floor/sitting.ts';
import type { Time } from '../../core/market/time.ts';
import { connectToWrite } from './connection.ts';
import { DayFile } from './day-file.ts';
import { JournalWriter } from './journal-writer.ts';
import type { Head } from './seals.ts';

/** A day open for writing. No other program can use the file until it is closed. */
export class OpenDay extends DayFile {
  readonly #journal: JournalWriter;
  readonly #append: (moments: readonly Moment[], post?: Post) => Head;

  constructor(path: string) {
    super(path, connectToWrite(path));
    this.#journal = new JournalWriter(this.db);
    this.#append = this.db.transaction((moments: readonly Moment[], post?: Post) =>
      this.#journal.append(this.head, moments, post),
    );
  }

  /** On return they are on the disk. On failure nothing was written, and the same call can be made again. */
  commit(moments: readonly Moment[], post?: Post): void {
    this.head = this.#append(moments, post);
  }

  /** Where the clock stood between moments. It is no part of the record, only where play goes on from. */
  get clock(): Time {
    const [row] = this.rows<{ value: string }>("SELECT value FROM day WHERE key = 'clock'");
    const clock = Number(row?.value);
    return Number.isInteger(clock) ? Math.min(clock, this.setup.closesAt) : 0;
  }

  markClock(now: Time): void {
    this.#journal.setValue('clock', String(now));
  }

  rename(title: string): void {
    this.#journal.setValue('title', title);
    this.info = { ...this.info, title };
  }
}

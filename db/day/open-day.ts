import type { Post } from '../../core/engine/state.ts';
import { connectToWrite } from './connection.ts';
import { DayFile } from './day-file.ts';
import { JournalWriter, type Moment } from './journal-writer.ts';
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

  rename(title: string): void {
    this.#journal.setValue('title', title);
    this.info = { ...this.info, title };
  }
}

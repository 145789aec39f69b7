// The days in the user's data folder.
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { BadInput } from '../core/bad-input.ts';
import { DAYS_DELETED_ARE_KEPT, type DayCard } from '../core/protocol/library.ts';
import { DayInUse } from './day/connection.ts';
import { DayFile, withDay } from './day/day-file.ts';
import { copyDay } from './day/draft.ts';
import { DAY_KEYS } from './day/hashes.ts';
import { changeDay, type OpenDay } from './day/open-day.ts';
import { verifying } from './day/verify.ts';
import { makeFolder } from './disk.ts';

const EXTENSION = '.postday';
const DAY_MS = 24 * 60 * 60 * 1000;
/** A day that a killed program was playing has its latest moments in a log beside it. */
const SUFFIXES = ['', '-wal'];

export class Library {
  readonly folder: string;
  readonly #bin: string;
  /** Ids of days that may still be being written. */
  readonly #promised = new Set<string>();

  constructor(dataDir: string) {
    this.folder = resolve(dataDir, 'days');
    this.#bin = resolve(dataDir, 'deleted');
    mkdirSync(this.folder, { recursive: true });
    // A program killed while making a day leaves its draft. A recent one may be another program's work in hand.
    for (const name of readdirSync(this.folder).filter((each) => each.endsWith('.draft'))) {
      const path = join(this.folder, name);
      if ((statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0) < Date.now() - DAY_MS)
        rmSync(path, { force: true });
    }
  }

  pathOf(id: string): string {
    return join(this.folder, id);
  }

  /** An id that is not taken, made from the title in characters that every system allows. */
  newId(title: string): string {
    const stem = `day-${title.toLowerCase().replace(/[^a-z0-9]+/g, '-')}`.slice(0, 60).replace(/-$/, '');
    for (let count = 1; ; count++) {
      const id = `${stem}${count > 1 ? `-${count}` : ''}${EXTENSION}`;
      if (existsSync(this.pathOf(id)) || this.#promised.has(id)) continue;
      this.#promised.add(id);
      return id;
    }
  }

  /** For reading. A log left by a killed program is folded in first, so that a reader keeps no writer out. */
  open(id: string): DayFile {
    const path = this.pathOf(id);
    if (existsSync(`${path}-wal`)) this.#settle(path);
    return new DayFile(path);
  }

  *reading<Result>(id: string, job: (day: DayFile) => Generator<void, Result>): Generator<void, Result> {
    const day = this.open(id);
    try {
      return yield* job(day);
    } finally {
      day.close();
    }
  }

  list(): DayCard[] {
    return this.#ids()
      .map((id) => this.card(id))
      .sort((a, b) => b.changedAt - a.changedAt);
  }

  card(id: string): DayCard {
    const path = this.pathOf(id);
    const changedAt = Math.max(...SUFFIXES.map((end) => statSync(path + end, { throwIfNoEntry: false })?.mtimeMs ?? 0));
    try {
      const day = withDay(path, (file) => {
        const { info, setup, head, isFinished } = file;
        return { info, setup, tally: head.tally, isFinished, flow: file.value('flow') };
      });
      return { id, changedAt, day, trouble: null };
    } catch (error) {
      if (!(error instanceof BadInput)) throw error;
      return { id, changedAt, day: null, trouble: error.message.replace(path, id) };
    }
  }

  /** Saves an open day whose file has left its path, and gives its id: the same, unless another file has taken it. */
  putBack(id: string, day: OpenDay): string {
    // Only its log has gone, and closing writes that into the file.
    if (day.isAtItsPath) return id;
    makeFolder(this.folder);
    if (existsSync(this.pathOf(id))) return this.#copyIn(day);
    copyDay(day, this.pathOf(id));
    return id;
  }

  rename(id: string, title: string): void {
    changeDay(this.pathOf(id), (day) => day.rename(title));
  }

  duplicate(id: string): string {
    const { copy, title } = withDay(this.pathOf(id), (day) => ({ copy: this.#copyIn(day), title: day.info.title }));
    this.rename(copy, `${title.slice(0, 193)} (copy)`);
    return copy;
  }

  /** Moves it to the bin, and returns its name there. */
  delete(id: string): string {
    const path = this.pathOf(id);
    if (!existsSync(path)) throw new BadInput(`${id} is no longer in the library.`);
    this.#settle(path);
    mkdirSync(this.#bin, { recursive: true });
    for (const name of readdirSync(this.#bin)) {
      if (parseInt(name) < Date.now() - DAYS_DELETED_ARE_KEPT * DAY_MS) rmSync(join(this.#bin, name), { force: true });
    }
    const binned = `${Date.now()}-${id.slice(-200)}`;
    move(path, join(this.#bin, binned));
    return binned;
  }

  undelete(binned: string): string {
    if (!existsSync(join(this.#bin, binned))) throw new BadInput('That day is no longer among the deleted.');
    const was = binned.slice(binned.indexOf('-') + 1);
    const id = existsSync(this.pathOf(was)) ? this.newId('restored') : was;
    move(join(this.#bin, binned), this.pathOf(id));
    return id;
  }

  /** Checks someone else's day and copies it in, unless the very same is here already. Theirs is not touched. */
  *bringingIn(path: string): Generator<void, string> {
    if (dirname(resolve(path)) === this.folder && path.endsWith(EXTENSION)) return basename(path);
    const day = new DayFile(path);
    try {
      yield* verifying(day);
      return (yield* this.#findingTwin(day)) ?? this.#copyIn(day);
    } finally {
      day.close();
    }
  }

  #ids(): string[] {
    return readdirSync(this.folder).filter((name) => name.endsWith(EXTENSION));
  }

  #copyIn(day: DayFile): string {
    const id = this.newId(day.info.title);
    copyDay(day, this.pathOf(id));
    return id;
  }

  /** It must be sound too, or a damaged copy could never be replaced. */
  *#findingTwin(day: DayFile): Generator<void, string | undefined> {
    for (const id of this.#ids()) {
      try {
        const isTwin = withDay(this.pathOf(id), (other) =>
          DAY_KEYS.every((key) => other.value(key) === day.value(key)),
        );
        if (isTwin && (yield* this.reading(id, verifying))) return id;
      } catch (error) {
        if (!(error instanceof BadInput)) throw error;
      }
    }
    return undefined;
  }

  /** Throws only if another program is playing it: a damaged day, or a full disk, leaves it as it is. */
  #settle(path: string): void {
    try {
      changeDay(path, () => {});
    } catch (error) {
      if (error instanceof DayInUse || !(error instanceof BadInput)) throw error;
    }
  }
}

function move(from: string, to: string): void {
  for (const end of SUFFIXES) if (existsSync(from + end)) renameSync(from + end, to + end);
}

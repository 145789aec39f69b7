// The days in the user's data folder.
import { existsSync, mkdirSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { BadInput } from '../core/bad-input.ts';
import type { DayCard } from '../core/protocol/library.ts';
import { withDay } from './day/day-file.ts';
import { verifyDay } from './day/verify.ts';

const EXTENSION = '.postday';

export class Library {
  readonly folder: string;

  constructor(dataDir: string) {
    this.folder = resolve(dataDir, 'days');
    mkdirSync(this.folder, { recursive: true });
  }

  pathOf(id: string): string {
    return join(this.folder, id);
  }

  /** An id that is not taken, made from the title in characters that every system allows. */
  newId(title: string): string {
    const stem = `day-${title.toLowerCase().replace(/[^a-z0-9]+/g, '-')}`.slice(0, 60).replace(/-$/, '');
    for (let count = 1; ; count++) {
      const id = `${stem}${count > 1 ? `-${count}` : ''}${EXTENSION}`;
      if (!existsSync(this.pathOf(id))) return id;
    }
  }

  list(): DayCard[] {
    const ids = readdirSync(this.folder).filter((name) => name.endsWith(EXTENSION));
    return ids.map((id) => this.card(id)).sort((a, b) => b.changedAt - a.changedAt);
  }

  card(id: string): DayCard {
    const path = this.pathOf(id);
    const changedAt = Math.max(
      ...[path, `${path}-wal`].map((file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0),
    );
    try {
      const day = withDay(path, ({ info, setup, head, isFinished }) => ({
        info,
        setup,
        tally: head.tally,
        isFinished,
      }));
      return { id, changedAt, day, trouble: null };
    } catch (error) {
      if (!(error instanceof BadInput)) throw error;
      return { id, changedAt, day: null, trouble: error.message.replace(path, id) };
    }
  }

  /** Checks someone else's day and copies it in. Theirs is not touched. */
  bringIn(path: string): string {
    if (dirname(resolve(path)) === this.folder) return basename(path);
    return withDay(path, (day) => {
      verifyDay(day);
      const id = this.newId(day.info.title);
      day.db.prepare('VACUUM INTO ?').run(this.pathOf(id));
      return id;
    });
  }
}

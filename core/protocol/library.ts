import { z } from 'zod';
import type { DayInfo } from '../day/info.ts';
import type { Tally } from '../day/tally.ts';
import type { Setup } from '../engine/setup.ts';
import { nothing } from './app.ts';
import { ask } from './ask.ts';

/** A day in the library, by its file's name. */
export const dayIdSchema = z
  .string()
  .max(255)
  .regex(/^[^/\\\0]+\.postday$/);

export interface DayCard {
  id: string;
  /** When its file last changed, in milliseconds since 1970. */
  changedAt: number;
  /** Null when it cannot be read; `trouble` then says why. */
  day: { info: DayInfo; setup: Setup; tally: Tally; isFinished: boolean } | null;
  trouble: string | null;
}

export const LIBRARY_ASKS = {
  /** Most recently changed first. */
  'library.list': ask<DayCard[]>()(nothing),
};

export interface LibraryTells {
  /** A day came from the command line or a double click, and is now in the library. */
  'library.opened': DayCard;
}

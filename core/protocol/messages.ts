// The one typed map of what windows and the host say to each other.
import { APP_ASKS, type AppTells } from './app.ts';
import { FLOORS_ASKS } from './floors.ts';
import { IMPORT_ASKS, type ImportTells } from './import.ts';
import { LIBRARY_ASKS, type LibraryTells } from './library.ts';
import { PLAY_ASKS, type PlayTells } from './play.ts';
import { REPLAY_ASKS } from './replay.ts';
import { REVIEW_ASKS } from './review.ts';
import { LESSON_ASKS, TRAINING_ASKS } from './training.ts';

export const ASKS = {
  ...APP_ASKS,
  ...FLOORS_ASKS,
  ...IMPORT_ASKS,
  ...LIBRARY_ASKS,
  ...PLAY_ASKS,
  ...REPLAY_ASKS,
  ...REVIEW_ASKS,
  ...LESSON_ASKS,
  ...TRAINING_ASKS,
};
export type Asks = typeof ASKS;

/** What the host says unasked. */
export interface Tells extends AppTells, ImportTells, LibraryTells, PlayTells {}

export interface Question {
  id: number;
  ask: keyof Asks;
  params: unknown;
}

export type HostMessage =
  { id: number; answer?: unknown } | { id: number | null; error: string } | { tell: keyof Tells; data: unknown };

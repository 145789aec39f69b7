import { z } from 'zod';
import type { DayInfo } from '../simulation/day-info.ts';
import type { Setup } from '../exchange/engine/setup.ts';
import { rulebookIdSchema } from '../exchange/market/terms.ts';
import type { Run } from '../analysis/run.ts';
import { TABLE_NAMES } from '../analysis/tables.ts';
import { ask } from './request.ts';
import { dayIdSchema as day } from './library.ts';

/** A saved day as it was traded or, with `model`, the model specialist on its orders under that rulebook. */
const runIdSchema = z.strictObject({ day, model: rulebookIdSchema.nullable() });
export type RunId = z.infer<typeof runIdSchema>;

export interface DayRun {
  id: RunId;
  info: DayInfo;
  setup: Setup;
  isFinished: boolean;
  run: Run;
}

/** The day itself, its scorecard as a printable page, or one of its tables. */
const fileKindSchema = z.enum(['day', 'page', ...TABLE_NAMES]);
export type FileKind = z.infer<typeof fileKindSchema>;

export const REVIEW_ASKS = {
  'review.run': ask<DayRun>()(runIdSchema),
  /** Makes a file for the window to save, which it then takes piece by piece. */
  'review.file': ask<{ file: string; info: DayInfo }>()(z.strictObject({ day, kind: fileKindSchema })),
  /** As base64; null once it has all been taken. */
  'review.piece': ask<string | null>()(z.strictObject({ file: z.uuid() })),
};

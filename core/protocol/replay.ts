import { z } from 'zod';
import { noteTextSchema, type DayInfo, type PinnedNote } from '../simulation/day-info.ts';
import { idSchema, nameSchema, timeSchema } from '../exchange/market/terms.ts';
import type { Time } from '../exchange/market/time.ts';
import type { Story, Telling } from '../analysis/story/moment.ts';
import { LANDMARKS, type Span, type Timeline } from '../analysis/timeline.ts';
import type { PostView } from '../view/types.ts';
import { nothing } from './app.ts';
import { ask } from './request.ts';
import { dayIdSchema as day } from './library.ts';

const seq = z.int().min(0);

/** A saved day that is open for replay. */
export interface Reel {
  info: DayInfo;
  span: Span;
  opensAt: Time;
  /** How far the day has got. */
  clock: Time;
  lastSeq: number;
  isFinished: boolean;
  notes: PinnedNote[];
}

/** The post after moment `seq`. Its clock may have run on since. */
export interface Frame {
  seq: number;
  post: PostView;
  moment: Telling | null;
}

const placeSchema = z.union([
  z.strictObject({ seq }),
  z.strictObject({ time: timeSchema }),
  /** So many moments on or back; with `stock`, counting only that stock's. */
  z.strictObject({ from: seq, by: z.int(), stock: nameSchema.optional() }),
]);
export type Place = z.infer<typeof placeSchema>;

export const REPLAY_ASKS = {
  'replay.open': ask<Reel>()(z.strictObject({ day })),
  'replay.close': ask()(nothing),
  /** A place outside the day gives its nearest end. */
  'replay.seek': ask<Frame>()(z.strictObject({ day, to: placeSchema })),
  /** Answered once the whole day has been read, and checked. */
  'replay.timeline': ask<Timeline>()(z.strictObject({ day })),
  /** The nearest such moment after or before `from`; null if there is none. */
  'replay.find': ask<number | null>()(
    z.strictObject({ day, landmark: z.enum(LANDMARKS), from: seq, way: z.literal([1, -1]) }),
  ),
  'replay.story': ask<Story>()(
    z.strictObject({
      day,
      stock: nameSchema,
      subject: z.union([z.strictObject({ order: idSchema }), z.strictObject({ print: seq })]),
    }),
  ),
  /** With `id`, it rewrites that note. */
  'replay.pin': ask<PinnedNote[]>()(z.strictObject({ day, seq, text: noteTextSchema, id: z.int().optional() })),
  'replay.unpin': ask<PinnedNote[]>()(z.strictObject({ day, id: z.int() })),
  /** Answers with the new day. */
  'replay.branch': ask<string>()(z.strictObject({ day, seq, now: timeSchema })),
};

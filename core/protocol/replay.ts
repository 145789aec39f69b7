import { z } from 'zod';
import type { Explanation, Story } from '../analysis/story/moment.ts';
import { LANDMARKS, type Span, type Timeline } from '../analysis/timeline.ts';
import { idSchema, nameSchema, timeSchema } from '../exchange/market/terms.ts';
import type { Time } from '../exchange/market/time.ts';
import { noteTextSchema, type DayInfo, type PinnedNote } from '../simulation/day-info.ts';
import type { PostView } from '../view/types.ts';
import { nothing } from './app.ts';
import { dayIdSchema as day } from './library.ts';
import { request } from './request.ts';

const seq = z.int().min(0);

/** A saved day that is open for replay. */
export interface ReplayInfo {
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
  moment: Explanation | null;
}

const placeSchema = z.union([
  z.strictObject({ seq }),
  z.strictObject({ time: timeSchema }),
  /** So many moments on or back; with `stock`, counting only that stock's. */
  z.strictObject({ from: seq, by: z.int(), stock: nameSchema.optional() }),
]);
export type SeekTarget = z.infer<typeof placeSchema>;

export const REPLAY_REQUESTS = {
  'replay.open': request<ReplayInfo>()(z.strictObject({ day })),
  'replay.close': request()(nothing),
  /** A place outside the day gives its nearest end. */
  'replay.seek': request<Frame>()(z.strictObject({ day, to: placeSchema })),
  /** Answered once the whole day has been read, and checked. */
  'replay.timeline': request<Timeline>()(z.strictObject({ day })),
  /** The nearest such moment after or before `from`; null if there is none. */
  'replay.find': request<number | null>()(
    z.strictObject({ day, landmark: z.enum(LANDMARKS), from: seq, way: z.literal([1, -1]) }),
  ),
  'replay.story': request<Story>()(
    z.strictObject({
      day,
      stock: nameSchema,
      subject: z.union([z.strictObject({ order: idSchema }), z.strictObject({ print: seq })]),
    }),
  ),
  /** With `id`, it rewrites that note. */
  'replay.pin': request<PinnedNote[]>()(z.strictObject({ day, seq, text: noteTextSchema, id: z.int().optional() })),
  'replay.unpin': request<PinnedNote[]>()(z.strictObject({ day, id: z.int() })),
  /** Answers with the new day. */
  'replay.branch': request<string>()(z.strictObject({ day, seq, now: timeSchema })),
};

import { z } from 'zod';
import type { DayInfo } from '../simulation/day-info.ts';
import type { Tally } from '../analysis/tally.ts';
import { actionSchema } from '../exchange/engine/commands.ts';
import { planSchema } from '../simulation/plan.ts';
import { citedRuleSchema } from '../exchange/market/terms.ts';
import type { Outcome, PostView, StockView } from '../view/types.ts';
import { nothing } from './app.ts';
import { ask } from './request.ts';
import { dayIdSchema } from './library.ts';

/** `held` is the clock stopped because he is needed. */
export type ClockState = 'paused' | 'running' | 'held' | 'skipping' | 'over';

export interface PlayView {
  day: string;
  info: DayInfo;
  clock: ClockState;
  /** Why the day cannot be saved just now. It stays paused until it can. */
  trouble: string | null;
  tally: Tally;
  post: PostView;
}

/** A view with each unchanged stock left as null. */
export type PlayUpdate = Omit<PlayView, 'post'> & { post: Omit<PostView, 'stocks'> & { stocks: (StockView | null)[] } };

/** `warned` lists the citations that the user has been shown and accepts. Any other stops the action. */
export const actSchema = z.strictObject({ action: actionSchema, warned: z.array(citedRuleSchema).max(20) });

export const PLAY_ASKS = {
  'play.new': ask<PlayView>()(z.strictObject({ plan: planSchema, exam: z.boolean() })),
  'play.open': ask<PlayView>()(z.strictObject({ day: dayIdSchema })),
  /** The day that is open, for a window that has just loaded. */
  'play.current': ask<PlayView | null>()(nothing),
  'play.leave': ask()(nothing),
  'play.clock': ask()(z.strictObject({ to: z.enum(['run', 'pause', 'skip']) })),
  'play.preview': ask<Outcome>()(z.strictObject({ action: actionSchema })),
  /** Answered once it is committed. With warnings in the answer, nothing was done. */
  'play.act': ask<Outcome>()(actSchema),
  'play.pass': ask()(z.strictObject({ need: z.string().max(300) })),
};

export interface PlayTells {
  'play.update': PlayUpdate;
}

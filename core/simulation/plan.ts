import { z } from 'zod';
import { rulebookIdSchema } from '../exchange/market/terms.ts';

export const CHARACTERS = ['ordinary', 'quiet', 'trending', 'block', 'halt', 'heavy-close', 'informed'] as const;
export type Character = (typeof CHARACTERS)[number];

export const ACTIVITIES = ['thin', 'normal', 'active'] as const;
export type Activity = (typeof ACTIVITIES)[number];

export const WHOLE_DAY_MINUTES = 390;

export const planSchema = z.strictObject({
  rulebook: rulebookIdSchema,
  seed: z.int().min(0).max(0xffff_ffff),
  character: z.enum(CHARACTERS),
  /** From the opening bell to an early close. */
  minutes: z.int().min(5).max(WHOLE_DAY_MINUTES),
  /** One entry for each stock at the post. */
  stocks: z.array(z.enum(ACTIVITIES)).min(1).max(6),
});
/** All that a generated day is made from. */
export type Plan = z.infer<typeof planSchema>;

export const DEFAULT_PLAN: Plan = {
  rulebook: 'nyse-2003',
  seed: 1,
  character: 'ordinary',
  minutes: WHOLE_DAY_MINUTES,
  stocks: ['normal', 'thin'],
};

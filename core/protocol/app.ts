import { z } from 'zod';
import { clerkDutySchema } from '../simulation/specialist/need.ts';
import { DEFAULT_PLAN, planSchema } from '../simulation/plan.ts';
import { COACH_LEVELS } from '../view/types.ts';
import { ask } from './request.ts';

export const SPEEDS = [0.5, 1, 2, 5, 10, 30] as const;

export const settingsSchema = z.strictObject({
  theme: z.enum(['system', 'dark', 'light']),
  sound: z.boolean(),
  speed: z.literal(SPEEDS),
  stopWhenNeeded: z.boolean(),
  clerk: z.array(clerkDutySchema).max(clerkDutySchema.options.length),
  coach: z.enum(COACH_LEVELS),
  /** Who is at the laptop. Days and progress carry the name. */
  trainee: z.string().trim().min(1).max(60),
  /** The last choices made for a new day. */
  plan: planSchema.omit({ seed: true }),
});
export type Settings = z.infer<typeof settingsSchema>;

const { seed: _seed, ...plan } = DEFAULT_PLAN;

export const DEFAULT_SETTINGS: Settings = {
  theme: 'system',
  sound: false,
  speed: 1,
  stopWhenNeeded: true,
  clerk: [],
  coach: 'explain',
  trainee: 'Trainee',
  plan: { ...plan, minutes: 15 },
};

/** Files travel to the host in pieces of this size, as base64. */
export const UPLOAD_PIECE_BYTES = 1_000_000;
export const uploadIdSchema = z.uuid();
export const nothing = z.strictObject({});

export const APP_ASKS = {
  'settings.get': ask<Settings>()(nothing),
  'settings.set': ask<Settings>()(settingsSchema.partial()),
  /** Answers with the upload's id, which other asks take in place of a file. */
  'upload.begin': ask<string>()(z.strictObject({ name: z.string().min(1).max(255), bytes: z.int().min(0) })),
  'upload.add': ask()(z.strictObject({ upload: uploadIdSchema, base64: z.string() })),
  'upload.drop': ask()(z.strictObject({ upload: uploadIdSchema })),
};

export interface AppTells {
  /** Something went wrong that no ask is waiting to hear of. */
  'app.trouble': string;
}

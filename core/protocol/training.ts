import { z } from 'zod';
import { titleSchema } from '../simulation/day-info.ts';
import { actionSchema } from '../exchange/engine/commands.ts';
import { planSchema } from '../simulation/plan.ts';
import { nameSchema, type Mistake } from '../exchange/market/terms.ts';
import type { ClassResult } from '../training/class-results.ts';
import { LEVELS } from '../training/problems.ts';
import type { DrillCard, SkillProgress, Suggestion } from '../training/progress.ts';
import type { LessonView } from '../training/types.ts';
import type { Outcome } from '../view/types.ts';
import { nothing, settingsSchema, uploadIdSchema } from './app.ts';
import { ask } from './request.ts';
import { dayIdSchema } from './library.ts';
import { actSchema } from './play.ts';

export const WALK = 'quote/01-the-walk.yaml';

const drill = z.strictObject({ drill: z.string().max(300) });

const moveSchema = z.union([
  z.strictObject({ do: z.enum(['next', 'hint', 'answer', 'retry', 'leave-it', 'time-up']) }),
  z.strictObject({ do: z.literal('choose'), choice: z.int().min(0) }),
]);

/** One trainee's record. */
export interface TrainingView {
  drills: DrillCard[];
  suggestions: Suggestion[];
  skills: SkillProgress[];
  /** Kinds of wrong split, commonest first. */
  mistakes: { mistake: Mistake; count: number }[];
  trainees: string[];
  /** Why the record cannot be read. The drills can still be played. */
  trouble: string | null;
}

export interface OpenLesson extends LessonView {
  /** For a drill: itself, and the one after it. */
  drill: { id: string; next: Pick<DrillCard, 'id' | 'title'> | null } | null;
  /** Why its marks are not being kept. */
  trouble: string | null;
}

export const LESSON_ASKS = {
  'lesson.drill': ask<OpenLesson>()(drill),
  /** With a seed, the trainee's earlier record is left out, so that everyone starts on the same problems. */
  'lesson.practice': ask<OpenLesson>()(
    z.strictObject({
      level: z.int().min(1).max(LEVELS.length),
      seed: planSchema.shape.seed.nullable(),
      timed: z.boolean(),
    }),
  ),
  'lesson.mistakes': ask<OpenLesson>()(z.strictObject({ day: dayIdSchema })),
  'lesson.current': ask<OpenLesson | null>()(nothing),
  'lesson.leave': ask()(nothing),
  'lesson.move': ask<OpenLesson>()(moveSchema),
  'lesson.preview': ask<Outcome>()(z.strictObject({ action: actionSchema })),
  'lesson.act': ask<{ outcome: Outcome; lesson: OpenLesson }>()(actSchema),
};

export const TRAINING_ASKS = {
  'training.record': ask<TrainingView>()(settingsSchema.pick({ trainee: true })),
  /** Puts an unreadable progress file aside, and begins a new one. */
  'training.afresh': ask()(nothing),
  /** Answers with the drill's id. */
  'training.load': ask<string>()(z.strictObject({ upload: uploadIdSchema })),
  'training.remove': ask()(drill),
  /** Answers with a drill file's text. */
  'training.moment': ask<string>()(z.strictObject({ day: dayIdSchema, seq: z.int().min(0), stock: nameSchema })),
  /** Answers with a day file, as base64. */
  'training.exam': ask<string>()(z.strictObject({ title: titleSchema, from: z.union([planSchema, dayIdSchema]) })),
  /** Adds a day file to the class table, and answers with the whole table. */
  'class.add': ask<ClassResult[]>()(z.strictObject({ upload: uploadIdSchema })),
  'class.list': ask<ClassResult[]>()(nothing),
  'class.clear': ask()(nothing),
  'class.csv': ask<string>()(nothing),
};

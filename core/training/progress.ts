// A trainee's record, summed up: accuracy and speed by skill, and what to practise next.
import { mistakeSchema, type Mistake } from '../market/terms.ts';
import { LEVELS } from './problems.ts';
import { SKILL_NAMES, SKILL_OF_MISTAKE, SKILLS, type Skill } from './skills.ts';
import type { Attempt } from './types.ts';

/** `at` is in milliseconds since 1970. */
export type DatedAttempt = Omit<Attempt, 'key'> & { at: number };

export interface DrillCard {
  id: string;
  chapter: string;
  title: string;
  skill: Skill | null;
  /** It was loaded on this laptop, and can be removed. */
  isLoaded: boolean;
  /** Why it cannot be played. */
  trouble: string | null;
  /** The best finished go. */
  best: { right: number; of: number } | null;
}

export interface Standing {
  count: number;
  /** The share that were right first time and unaided, from 0 to 100. */
  accuracy: number;
  /** The median time of those. */
  ms: number | null;
}

export interface SkillProgress {
  /** Null is all of them together. */
  skill: Skill | null;
  count: number;
  recent: Standing;
  /** Runs of attempts, oldest first, each dated by its last. */
  points: (Standing & { at: number })[];
}

export interface Suggestion {
  title: string;
  why: string;
  to: { drill: string } | { level: number } | 'day';
}

export const RECENT = 20;
const LEAST_RUN = 5;
const MAX_POINTS = 30;
const WEAK_BELOW = 80;
const LEAST_TO_JUDGE = 3;

function standingOf(attempts: readonly DatedAttempt[]): Standing {
  const right = attempts.filter(({ mark }) => mark === 'right');
  const times = right.flatMap(({ ms }) => ms ?? []).sort((a, b) => a - b);
  const middle = (times.length - 1) / 2;
  return {
    count: attempts.length,
    accuracy: Math.floor((100 * right.length) / attempts.length),
    ms: times.length === 0 ? null : (times[Math.floor(middle)]! + times[Math.ceil(middle)]!) / 2,
  };
}

function progressIn(skill: Skill | null, attempts: readonly DatedAttempt[]): SkillProgress {
  const runs = Math.max(1, Math.min(MAX_POINTS, Math.floor(attempts.length / LEAST_RUN)));
  const edge = (index: number): number => Math.round((index * attempts.length) / runs);
  const points = Array.from({ length: runs }, (_, index) => {
    const run = attempts.slice(edge(index), edge(index + 1));
    return { ...standingOf(run), at: run.at(-1)!.at };
  });
  return { skill, count: attempts.length, recent: standingOf(attempts.slice(-RECENT)), points };
}

/** All skills together, then each that has been tried. `attempts` run oldest first. */
export function progressOf(attempts: readonly DatedAttempt[]): SkillProgress[] {
  return [null, ...SKILLS].flatMap((skill) => {
    const own = attempts.filter((attempt) => skill === null || attempt.skill === skill);
    return own.length > 0 ? progressIn(skill, own) : [];
  });
}

function shareRight({ best }: DrillCard): number {
  return best === null ? -1 : best.of === 0 ? 1 : best.right / best.of;
}

function forWeakness({ skill, recent }: SkillProgress, drills: readonly DrillCard[]): Suggestion | [] {
  const why = `${SKILL_NAMES[skill!]}: ${recent.accuracy}% right in your last ${recent.count}.`;
  const level = LEVELS.findIndex(({ traps }) => traps.some((trap) => SKILL_OF_MISTAKE[trap] === skill));
  const [drill] = drills.filter((each) => each.skill === skill).toSorted((a, b) => shareRight(a) - shareRight(b));
  if (level !== -1 && drill?.best !== null) {
    return { title: `Split practice: ${LEVELS[level]!.name.toLowerCase()}`, why, to: { level: level + 1 } };
  }
  return drill ? { title: drill.title, why, to: { drill: drill.id } } : [];
}

/** The two weakest skills, then the next drill of the course or, after the last, a day. */
export function suggestionsFor(progress: readonly SkillProgress[], course: readonly DrillCard[]): Suggestion[] {
  const drills = course.filter(({ trouble }) => trouble === null);
  const weak = progress
    .filter(({ skill, recent }) => skill !== null && recent.count >= LEAST_TO_JUDGE && recent.accuracy < WEAK_BELOW)
    .toSorted((a, b) => a.recent.accuracy - b.recent.accuracy);
  const next = drills.find(({ best }) => best === null);
  const all: Suggestion[] = [
    ...weak.flatMap((each) => forWeakness(each, drills)).slice(0, 2),
    next
      ? { title: next.title, why: 'The next drill of the course.', to: { drill: next.id } }
      : { title: 'Work a day', why: 'You have been through the whole course.', to: 'day' },
  ];
  return all.filter(({ title }, index) => all.findIndex((each) => each.title === title) === index);
}

/** Kinds of wrong split, commonest first. */
export function mistakesIn(attempts: readonly DatedAttempt[]): { mistake: Mistake; count: number }[] {
  return mistakeSchema.options
    .map((mistake) => ({ mistake, count: attempts.filter((attempt) => attempt.mistake === mistake).length }))
    .filter(({ count }) => count > 0)
    .sort((a, b) => b.count - a.count);
}

// The costly moments that count against a trainee, cited or not.
import { z } from 'zod';
import { MOMENTS_SHOWN, type CostlyMoment, type Debrief } from '../analysis/grade/types.ts';
import type { DayInfo } from '../simulation/day-info.ts';
import type { ClerkDuty } from '../simulation/specialist/need.ts';
import { SKILL_OF_MISTAKE, SKILL_OF_RULE, SKILLS, type Skill } from './skills.ts';

/** Below both of these, a difference from the model is the ordinary run of the market. */
const LEAST_POINTS = 0.5;
const LEAST_DOLLARS = 100;

const UNCITED = {
  bell: { skill: 'bells', duty: 'bells', isAction: true },
  'missed-improvement': { skill: 'auction', duty: 'executing', isAction: true },
  'bad-fill': { skill: 'auction', duty: 'executing', isAction: false },
  slow: { skill: 'auction', duty: 'executing', isAction: false },
} as const;
const OF_THE_QUOTE = { skill: 'quoting', duty: 'quoting', isAction: false } as const;

function natureOf({ kind }: CostlyMoment): { skill: Skill; duty: ClerkDuty; isAction: boolean } {
  return kind in UNCITED ? UNCITED[kind as keyof typeof UNCITED] : OF_THE_QUOTE;
}

export const setbackSchema = z.strictObject({
  key: z.string(),
  skill: z.enum(SKILLS),
  /** The last moment before it. */
  seq: z.int().min(0),
  /** It was the next moment's own command, and not something left undone. */
  isAction: z.boolean(),
});
/** What Progress keeps of a costly moment. */
export type Setback = z.infer<typeof setbackSchema>;

export function skillOfMoment(moment: CostlyMoment): Skill {
  const { kind, mistake, rule } = moment;
  if (kind === 'citation' && rule) return mistake ? SKILL_OF_MISTAKE[mistake] : SKILL_OF_RULE[rule];
  return natureOf(moment).skill;
}

/** Those that matter, other than citations, and other than the clerk's doing or what came before a take-over. */
export function setbacksIn({ moments, help }: Pick<Debrief, 'moments' | 'help'>, info: DayInfo): CostlyMoment[] {
  // A scenario is a script that shows a rule, with no market to make.
  if (info.kind === 'scenario') return [];
  const takenOver = info.branch?.seq ?? 0;
  return moments.filter((moment, rank) => {
    const { kind, seq, points, dollars } = moment;
    const { duty, isAction } = natureOf(moment);
    // The grade finds fault with a bell or an execution only when the user chose it.
    const isClerks = !isAction && help.clerk.some((each) => each.duty === duty && 2 * each.actions > each.of);
    const matters = points >= LEAST_POINTS || (dollars ?? 0) >= LEAST_DOLLARS || (isAction && rank < MOMENTS_SHOWN);
    return kind !== 'citation' && matters && !isClerks && seq >= takenOver;
  });
}

export function setbackOf(moment: CostlyMoment): Setback {
  const { skill, isAction } = natureOf(moment);
  return { key: moment.key, skill, seq: moment.seq, isAction: isAction || moment.kind === 'bad-fill' };
}

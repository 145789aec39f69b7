// The parts of the job by which progress is kept.
import type { Execution } from '../exchange/engine/events.ts';
import type { CitedRule, Mistake } from '../exchange/market/terms.ts';

export const SKILL_NAMES = {
  quoting: 'Quoting',
  priority: 'Priority',
  parity: 'Parity',
  'own-share': 'Your own share',
  forced: 'Forced contras',
  'direct-plus': 'When Direct+ is off',
  auction: 'The auction',
  ticks: 'Ticks and stops',
  paperwork: 'Time limits',
  xpress: 'XPress',
  blocks: 'Blocks',
  bells: 'The open and the close',
  'market-making': 'Making a market',
  amex: 'Amex eQPriority',
  ise: 'ISE allocation and crossing',
  chx: 'CHX SuperMAX',
} as const;
export type Skill = keyof typeof SKILL_NAMES;
export const SKILLS = Object.keys(SKILL_NAMES) as [Skill, ...Skill[]];

export const SKILL_OF_MISTAKE: Record<Mistake, Skill> = {
  'missed-forced': 'forced',
  'ahead-of-book': 'own-share',
  'specialist-share': 'own-share',
  'priority-after-clear': 'priority',
  'ignored-priority': 'priority',
  'pro-rata': 'parity',
  'size-precedence': 'parity',
  'book-as-many': 'parity',
  'not-oldest-first': 'parity',
  uneven: 'parity',
};

export const SKILL_OF_RULE: Record<CitedRule, Skill> = {
  '72': 'parity',
  '1001': 'paperwork',
  '91': 'paperwork',
  '1000(v)': 'blocks',
  '1005': 'direct-plus',
  '104': 'ticks',
  '10a-1': 'ticks',
  '123A.40': 'ticks',
  '92': 'auction',
  '15A': 'auction',
  '79A.15': 'quoting',
  '60': 'quoting',
  '716.01': 'ise',
  '79A.30': 'bells',
  '104.10': 'market-making',
};

/** The hardest thing that a split called for. */
export function skillOfSplit({ model, claims }: Execution): Skill {
  if (model.some(({ ground }) => ground === 'forced')) return 'forced';
  if (claims.some(({ from }) => from === 'specialist')) return 'own-share';
  return model.some(({ ground }) => ground === 'priority') ? 'priority' : 'parity';
}

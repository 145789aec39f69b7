// What the post needs from the specialist, and what the model specialist would do about it.
import { rulebookOf } from '../engine/engine.ts';
import type { Post, Stock } from '../engine/state.ts';
import type { RulebookId } from '../market/terms.ts';
import type { Time } from '../market/time.ts';
import { bellsDesk } from './desks/bells.ts';
import { blocksDesk } from './desks/blocks.ts';
import type { Desk, Job, Look } from './desks/desk.ts';
import { convertingDesk, executingDesk } from './desks/executing.ts';
import { marketMakingDesk, respondingDesk } from './desks/market-making.ts';
import { assigningDesk, confirmingDesk } from './desks/paperwork.ts';
import { gappingDesk, quotingDesk } from './desks/quoting.ts';
import { supermaxDesk } from './desks/supermax.ts';

// In the order that the model works: orders are executed before he quotes, or he would quote away from them.
const AUCTION = [confirmingDesk, bellsDesk, gappingDesk, executingDesk, blocksDesk, convertingDesk, quotingDesk];
const NYSE = [assigningDesk, ...AUCTION];

export const DESKS: Record<RulebookId, readonly Desk[]> = {
  'nyse-2003': NYSE,
  'nyse-2000': NYSE,
  'amex-2000': AUCTION,
  'ise-2000': [bellsDesk, respondingDesk, marketMakingDesk],
  'chx-2000': [...AUCTION, supermaxDesk],
};

export function lookAt(post: Post, stock: Stock, now: Time): Look {
  return { post, stock, rulebook: rulebookOf(post), now };
}

/** In the order that the model would take them. */
export function jobsOf(look: Look): Job[] {
  return DESKS[look.rulebook.id].flatMap((desk) => desk.jobs(look));
}

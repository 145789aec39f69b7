// What the post needs from the specialist, and what the model specialist would do about it.
import { rulebookOf } from '../../exchange/engine/engine.ts';
import type { Post, Stock } from '../../exchange/engine/state.ts';
import type { RulebookId } from '../../exchange/market/terms.ts';
import type { Time } from '../../exchange/market/time.ts';
import { bellsDesk } from './bells.ts';
import { blocksDesk } from './blocks.ts';
import type { Desk, Job, Look } from './task.ts';
import { convertingDesk, executingDesk } from './executing.ts';
import { marketMakingDesk, respondingDesk } from './market-making.ts';
import { assigningDesk, confirmingDesk } from './paperwork.ts';
import { gappingDesk, quotingDesk } from './quoting.ts';
import { supermaxDesk } from './supermax.ts';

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

import { rulebook, type Rulebook, type Rules } from '../engine/rulebook.ts';
import type { Setup } from '../engine/setup.ts';
import { newPost, type Post } from '../engine/state.ts';
import { CENT, SIXTEENTH, type Price } from '../market/price.ts';
import { ROUND_LOT, type RulebookId } from '../market/terms.ts';
import { SECOND } from '../market/time.ts';
import { auction } from '../mechanisms/auction/mechanism.ts';
import { onCloseCutOff } from '../mechanisms/bells/cut-off.ts';
import { bells } from '../mechanisms/bells/mechanism.ts';
import { blocks } from '../mechanisms/blocks/mechanism.ts';
import { directPlus } from '../mechanisms/direct-plus/mechanism.ts';
import { elections } from '../mechanisms/elections/mechanism.ts';
import { eqPriority } from '../mechanisms/eq-priority/mechanism.ts';
import { standingInstruction } from '../mechanisms/instruction/mechanism.ts';
import { ise } from '../mechanisms/ise/mechanism.ts';
import { its } from '../mechanisms/its/mechanism.ts';
import { orders } from '../mechanisms/orders/mechanism.ts';
import { quoting } from '../mechanisms/quoting/mechanism.ts';
import { supermax } from '../mechanisms/supermax/mechanism.ts';
import { marketDuties } from '../mechanisms/surveillance/market-duties.ts';
import { surveillance } from '../mechanisms/surveillance/mechanism.ts';
import { xpress } from '../mechanisms/xpress/mechanism.ts';

const STOCK_FLOOR = {
  words: { specialist: 'Specialist', book: 'Book', crowd: 'Crowd', units: 'shares', stock: 'stock' },
  lot: ROUND_LOT,
  sharesPerUnit: 1,
  tickTests: true,
  improvesOnParity: false,
  directPlus: null,
  xpress: null,
  improvementWindowMs: null,
} satisfies Partial<Rules>;

const XPRESS_WAY_MS = 2 * SECOND;

const EVERY_FLOORS_RULES = ['79A.30', '104.10'] as const;
const AUCTION_RULES = ['104', '92', '91', '123A.40', '79A.15', '60', '15A', '10a-1', ...EVERY_FLOORS_RULES] as const;
const NYSE_RULES = [...AUCTION_RULES, '72', '1001', '1000(v)', '1005'] as const;

// Surveillance judges a trade before its elections move any order.
const AUCTION_FLOOR = [
  orders,
  quoting,
  standingInstruction(quoting),
  auction,
  its,
  bells,
  onCloseCutOff,
  surveillance,
  elections,
  marketDuties,
];
const NYSE_FLOOR = [...AUCTION_FLOOR, blocks, directPlus, xpress];

export const RULEBOOKS: Record<RulebookId, Rulebook> = {
  'nyse-2003': rulebook(
    {
      ...STOCK_FLOOR,
      id: 'nyse-2003',
      name: 'NYSE 2003',
      summary: 'Direct+ in cents, with the five-cent rule.',
      increment: CENT,
      citable: NYSE_RULES,
      directPlus: { maxMove: (5 * CENT) as Price, offWhenGapped: false },
      xpress: { minShares: 15_000, minMs: 15 * SECOND, wayMs: XPRESS_WAY_MS },
    },
    NYSE_FLOOR,
  ),
  'nyse-2000': rulebook(
    {
      ...STOCK_FLOOR,
      id: 'nyse-2000',
      name: 'NYSE 2000',
      summary: 'Direct+ as first proposed, in sixteenths.',
      increment: SIXTEENTH,
      citable: NYSE_RULES,
      directPlus: { maxMove: null, offWhenGapped: true },
      xpress: { minShares: 25_000, minMs: 30 * SECOND, wayMs: XPRESS_WAY_MS },
    },
    NYSE_FLOOR,
  ),
  'amex-2000': rulebook(
    {
      ...STOCK_FLOOR,
      id: 'amex-2000',
      name: 'Amex 2000',
      summary: 'An auction with eQPriority. Nothing executes by itself.',
      increment: SIXTEENTH,
      citable: AUCTION_RULES,
      improvesOnParity: true,
      improvementWindowMs: 3 * SECOND,
    },
    [...AUCTION_FLOOR, blocks, eqPriority],
  ),
  'ise-2000': rulebook(
    {
      ...STOCK_FLOOR,
      id: 'ise-2000',
      name: 'ISE 2000',
      summary: 'Electronic options. You are the Primary Market Maker.',
      words: {
        specialist: 'Primary Market Maker',
        book: 'Customers',
        crowd: 'Members',
        units: 'contracts',
        stock: 'series',
      },
      increment: SIXTEENTH,
      lot: 1,
      sharesPerUnit: 100,
      tickTests: false,
      citable: ['716.01', ...EVERY_FLOORS_RULES],
    },
    [orders, bells, onCloseCutOff, elections, ise, standingInstruction(ise), marketDuties],
  ),
  'chx-2000': rulebook(
    {
      ...STOCK_FLOOR,
      id: 'chx-2000',
      name: 'CHX 2000',
      summary: 'Small orders execute against you, with SuperMAX 2000.',
      increment: CENT,
      tickTests: false,
      citable: ['92', '60', '15A', ...EVERY_FLOORS_RULES],
    },
    [...AUCTION_FLOOR, supermax],
  ),
};

/** A post as its day begins, under the rulebook that its setup names. */
export function startPost(setup: Setup): Post {
  return newPost(setup, RULEBOOKS[setup.rulebook]);
}

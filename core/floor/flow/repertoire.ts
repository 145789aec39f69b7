// What happens on each floor, and how often.
import type { RulebookId } from '../../market/terms.ts';
import { signOf } from '../../market/side.ts';
import { CHARACTERS, type Character } from '../plan.ts';
import * as everyday from './everyday.ts';
import * as options from './options.ts';
import type { Scene, Script } from './scene.ts';
import * as pieces from './set-pieces.ts';

export interface Repertoire {
  /** Symbols and their previous closes, in dollars. */
  listings: readonly (readonly [string, number])[];
  /** Whether the specialist opens each stock with a trade. */
  opensByCall: boolean;
  beforeBell: (scene: Scene) => void;
  /** Each with the average seconds between its occurrences, at a pace of 1. */
  everyday: readonly (readonly [Script, number])[];
  /** The same for rarer and larger things, which a quiet day goes without. */
  big: readonly (readonly [Script, number])[];
  /** What gives a day its character, in the first stock, and how far through the day it comes. */
  features: Partial<Record<Character, readonly (readonly [Script, number])[]>>;
}

const STOCKS = [
  ['XYZ', 24],
  ['ABC', 41],
  ['DEF', 18],
  ['JKL', 33],
  ['QRS', 56],
  ['UVW', 27],
] as const;
const SERIES = [
  ['XYZ Jan 25 call', 4],
  ['XYZ Jan 25 put', 3],
  ['XYZ Apr 30 call', 5],
  ['ABC Jan 40 call', 6],
  ['ABC Jan 40 put', 4],
  ['ABC Apr 45 call', 7],
] as const;

const HALT = [[pieces.newsHalt, 0.3]] as const;
const HEAVY_CLOSE = [[pieces.heavyClose, -0.25]] as const;

const AUCTION_FLOW = [
  [everyday.bookOrder, 16],
  [everyday.auctionOrder, 75],
  [everyday.bargainHunter, 45],
  [everyday.brokerBids, 90],
  [everyday.silentBroker, 120],
  [everyday.crowdTrade, 240],
  [everyday.changeOfMind, 150],
  [everyday.unusualOrder, 240],
  [everyday.onCloseOrder, 90],
] as const;

const AMEX: Repertoire = {
  listings: STOCKS,
  opensByCall: true,
  beforeBell: everyday.overnight,
  everyday: [
    ...AUCTION_FLOW,
    [everyday.auctionOrder, 45],
    [everyday.silentBroker, 60],
    [everyday.stopOrder, 400],
    [everyday.awayQuote, 30],
  ],
  big: [
    [pieces.news, 1800],
    [pieces.blockCross, 5400],
    [everyday.betterAway, 600],
  ],
  features: { block: [[pieces.blockCross, 0.25]], halt: HALT, 'heavy-close': HEAVY_CLOSE },
};

const NYSE: Repertoire = {
  ...AMEX,
  everyday: [
    ...AUCTION_FLOW,
    [everyday.autoExOrder, 40],
    [everyday.crowdGathers, 130],
    [everyday.brokerWalksAway, 130],
    [everyday.stopOrder, 400],
    [everyday.awayQuote, 30],
    [everyday.eagerFirm, 1200],
  ],
  big: [...AMEX.big, [pieces.xpressOrder, 1800], [pieces.influx, 3600], [everyday.percentageOrder, 1800]],
  features: {
    ...AMEX.features,
    block: [
      [pieces.xpressOrder, 0.08],
      [pieces.blockCross, 0.4],
    ],
    trending: [[pieces.influx, 0.5]],
  },
};

/** The primary market's quote, which CHX fills are priced from. */
function primaryQuote(scene: Scene): void {
  const [bid, offer] = (['buy', 'sell'] as const).map((side) => {
    const price = scene.passive(side, scene.dice.between(0, 2));
    return signOf(side) * (scene.inside(side) - price) > 0 ? scene.inside(side) : price;
  });
  if (bid! < offer!) scene.send({ do: 'away', bid, bidSize: scene.lots(10, 50), offer, offerSize: scene.lots(10, 50) });
}

function retailOrder(scene: Scene): void {
  scene.order({ side: scene.keenSide(), qty: scene.dice.chance(0.35) ? 100 : scene.lots(2, 10) });
}

const CHX: Repertoire = {
  ...AMEX,
  beforeBell(scene) {
    AMEX.beforeBell(scene);
    primaryQuote(scene);
  },
  everyday: [
    [everyday.bookOrder, 7],
    [primaryQuote, 4],
    [retailOrder, 4],
    [everyday.auctionOrder, 20],
    [everyday.bargainHunter, 45],
    [everyday.onCloseOrder, 90],
  ],
  big: [[pieces.news, 1800]],
  features: { halt: HALT, 'heavy-close': HEAVY_CLOSE },
};

const ISE: Repertoire = {
  listings: SERIES,
  opensByCall: false,
  beforeBell: options.openSeries,
  everyday: [
    [options.memberQuotes, 5],
    [options.customerOrder, 15],
    [options.incomingOrder, 4],
    [options.facilitation, 90],
    [options.blockOrder, 180],
  ],
  big: [[pieces.news, 1200]],
  features: {
    block: [
      [options.facilitation, 0.05],
      [options.blockOrder, 0.4],
    ],
    halt: HALT,
  },
};

export const REPERTOIRES: Record<RulebookId, Repertoire> = {
  'nyse-2003': NYSE,
  'nyse-2000': NYSE,
  'amex-2000': AMEX,
  'ise-2000': ISE,
  'chx-2000': CHX,
};

/** The kinds of day that mean something on this floor. Every floor can be ordinary, quiet or trending. */
export function charactersOf(rulebook: RulebookId): Character[] {
  const { features } = REPERTOIRES[rulebook];
  return CHARACTERS.filter(
    (character) => character in features || ['ordinary', 'quiet', 'trending'].includes(character),
  );
}

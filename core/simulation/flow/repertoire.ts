// What happens on each floor, and how often.
import { SIDES, signOf } from '../../exchange/market/side.ts';
import type { RulebookId } from '../../exchange/market/terms.ts';
import { CHARACTERS, type Character } from '../plan.ts';
import type { Scene, Script } from './scene.ts';
import * as everyday from './everyday.ts';
import * as options from './options.ts';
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
  /** What the first stock is sure to see in its first minutes, each with its seconds after the bell. */
  openers: readonly (readonly [Script, number])[];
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
/** The underlying stock, the strike, and call or put. */
const SERIES = [
  ['XYZ 25C', 4],
  ['XYZ 25P', 3],
  ['XYZ 30C', 5],
  ['ABC 40C', 6],
  ['ABC 40P', 4],
  ['ABC 45C', 7],
] as const;

const HALT = [[pieces.newsHalt, 0.3]] as const;
const HEAVY_CLOSE = [[pieces.heavyClose, -0.25]] as const;

const AUCTION_FLOW = [
  [everyday.bookOrder, 16],
  [everyday.depthOrders, 12],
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
  openers: [],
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
  openers: [
    [everyday.autoExOrder, 6],
    [everyday.crowdGathers, 40],
    [everyday.brokerWalksAway, 100],
  ],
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
  const [bid, offer] = SIDES.map((side) => {
    const price = scene.passive(side, scene.rng.between(0, 2));
    return signOf(side) * (scene.inside(side) - price) > 0 ? scene.inside(side) : price;
  });
  if (bid! < offer!) scene.send({ do: 'away', bid, bidSize: scene.lots(10, 50), offer, offerSize: scene.lots(10, 50) });
}

function retailOrder(scene: Scene): void {
  scene.order({ side: scene.keenSide(), qty: scene.rng.chance(0.35) ? 100 : scene.lots(2, 10) });
}

const CHX: Repertoire = {
  ...AMEX,
  beforeBell(scene) {
    AMEX.beforeBell(scene);
    primaryQuote(scene);
  },
  everyday: [
    [everyday.bookOrder, 7],
    [everyday.depthOrders, 12],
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
  openers: [[options.facilitation, 45]],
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

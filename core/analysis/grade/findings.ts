// Where a day did worse than the model's, each with what it took from the three parts.
import { showMoney, showShares } from '../../exchange/market/money.ts';
import { dollarsOf, showPrice } from '../../exchange/market/price.ts';
import { isOwnQuote } from '../../exchange/market/quote.ts';
import { opposite } from '../../exchange/market/side.ts';
import { SECOND, showTime, type Time } from '../../exchange/market/time.ts';
import { isArbitrage } from '../../simulation/world/world.ts';
import { sizeAt } from '../words.ts';
import type { Assessment, Bench } from './assess.ts';
import { lossPerPriceCost, orderWeight, priceCost } from './market.ts';
import { earnedBy, sourceOf, type Takings, type TradeSource } from './money.ts';
import type { Alternative, Bell, Fill, OwnFill, Standing, StockRecord } from './record.ts';
import { countThrough, latestAt, Stretches, sum } from './series.ts';
import type { CostlyMoment, Measure, MomentKind } from './types.ts';
import type { Yardstick } from './yardstick.ts';

/** Differences smaller than this many half-spreads in a customer's price are the ordinary run of the market. */
const BAD_FILL = 2;
/** A position is worth a word once it is this much of its limit. */
const LARGE_POSITION = 0.35;
/** How far back to go to be in time for a time limit that passed, or for an order that nobody could see coming. */
const RUN_UP_MS = 15 * SECOND;
const WARNING_MS = 4 * SECOND;

type Words = Pick<CostlyMoment, 'title' | 'text' | 'model' | 'why'>;

export interface Finding extends Partial<Pick<CostlyMoment, 'order' | 'rule' | 'mistake'>> {
  /** Without its stock. Findings with one key are one moment. */
  key: string;
  kind: MomentKind;
  at: Time;
  /** The user's own action, or else the time to go back to. */
  back: { before: number } | { to: Time };
  /** Losses to `rules` and `market`, and dollars lost in trading and in fines. */
  rules?: number;
  market?: number;
  dollars?: number;
  fines?: number;
  /** Made only for those that are listed. */
  words: () => Words;
}

/** One stock, on the user's day and on the model's. */
interface Pair {
  index: number;
  stick: Yardstick;
  stretches: Stretches;
  own: Assessment;
  par: Assessment;
  mine: StockRecord;
  models: StockRecord;
  perPriceCost: number;
}

export function findingsIn(own: Assessment, par: Assessment, { sticks, stretches }: Bench): Finding[][] {
  const perPriceCost = lossPerPriceCost(own.record, sticks);
  return sticks.map((stick, index) => {
    const [mine, models] = [own.record.stocks[index]!, par.record.stocks[index]!];
    const pair = { index, stick, stretches, own, par, mine, models, perPriceCost };
    return [citations, bells, missedImprovements, badFills, badTrades, positions, poorMarkets].flatMap((find) =>
      find(pair),
    );
  });
}

function stretchKey({ stretches }: Pair, at: Time): string {
  return showTime(stretches.startOf(stretches.indexAt(at)));
}

function inYourPlace({ action, why }: Alternative): Pick<Words, 'model' | 'why'> {
  return { model: `In your place the model would ${action[0]!.toLowerCase()}${action.slice(1)}.`, why };
}

function quoteWords({ stick }: Pair, { standings }: StockRecord, at: Time): string {
  const { bid = null, bidSize = 0, offer = null, offerSize = 0 } = latestAt(standings, at) ?? {};
  const bidWords = bid === null ? 'no bid' : `${showPrice(bid, stick.increment)} for ${showShares(bidSize)}`;
  return `${bidWords}, ${offer === null ? 'no offer' : sizeAt(stick, offerSize, offer)}`;
}

function valueWords({ stick }: Pair, at: Time): string {
  return dollarsOf(stick.valueAt(at)).toFixed(2);
}

function customersLoss({ stick, perPriceCost }: Pair, fills: readonly Fill[]): number {
  return perPriceCost * sum(fills.map((fill) => priceCost(stick, fill) * orderWeight(stick, fill.shares)));
}

function earned({ stick }: Pair, fills: readonly Fill[]): number {
  return sum(fills.map((fill) => earnedBy(stick, fill)));
}

/** A bell's trades are judged as the bell's, and not again one by one. */
function betweenBells<T extends Fill>({ bells: rung }: StockRecord, fills: readonly T[]): T[] {
  return fills.filter((fill) => !rung.some(({ seq }) => seq === fill.seq));
}

function bellKey(all: readonly Bell[], bell: Bell): string {
  const earlier = all.filter(({ kind, seq }) => kind === bell.kind && seq < bell.seq).length;
  return earlier === 0 ? bell.kind : `${bell.kind} ${earlier + 1}`;
}

function citations(pair: Pair): Finding[] {
  return pair.mine.citations.map((citation) => {
    const { seq, at, rule, mistake, order, fine, text, actor, instead } = citation;
    const bell = pair.mine.bells.find((each) => each.seq === seq && each.instead !== null);
    const about = order === null || isArbitrage(order) || isOwnQuote(order) ? stretchKey(pair, at) : order;
    const unprompted = actor === 'clock' ? RUN_UP_MS : actor === 'floor' ? WARNING_MS : 0;
    return {
      key: bell ? bellKey(pair.mine.bells, bell) : `rule ${rule} ${about}`,
      kind: 'citation',
      at,
      back: unprompted ? { to: at - unprompted } : { before: seq },
      rules: pair.own.citations.get(citation)!,
      fines: fine,
      order,
      rule,
      mistake,
      words: () => ({
        title: mistake ? 'A wrong split' : `Cited under Rule ${rule}`,
        text,
        ...(instead
          ? inYourPlace(instead)
          : {
              model: 'The model would not have done this.',
              why: `Rule ${rule} forbids it, and the fine is lost too.`,
            }),
      }),
    };
  });
}

function bells(pair: Pair): Finding[] {
  const { mine, models, stick } = pair;
  return mine.bells.flatMap((bell): Finding[] => {
    const { seq, at, kind, price, instead } = bell;
    const key = bellKey(mine.bells, bell);
    const theirs = models.bells.find((each) => bellKey(models.bells, each) === key);
    const [own, customers] = [mine.own, mine.customers].map((all) => all.filter((fill) => fill.seq === seq)) as [
      Fill[],
      Fill[],
    ];
    const atTheirs = (all: Fill[]): Fill[] => all.filter((fill) => fill.seq === theirs?.seq);
    if (instead === null) return [];
    const words = (): Words => {
      const verb = { opening: 'opened', reopening: 'reopened', closing: 'closed' }[kind];
      const how = price === null ? 'with no trade' : `at ${showPrice(price, stick.increment)}`;
      const shares = sum(own.map((fill) => fill.shares));
      const took = own[0] ? ` You had to ${own[0].side} ${showShares(shares)}.` : '';
      const text = `You ${verb} ${stick.symbol} ${how}, when it was worth ${valueWords(pair, at)}.${took}`;
      return { title: `A bad ${kind} price`, text, ...inYourPlace(instead) };
    };
    const market = customersLoss(pair, customers) - customersLoss(pair, atTheirs(models.customers));
    const dollars = earned(pair, atTheirs(models.own)) - earned(pair, own);
    return [{ key, kind: 'bell', at, back: { before: seq }, market, dollars, words }];
  });
}

function missedImprovements(pair: Pair): Finding[] {
  const { stick } = pair;
  return pair.mine.missed.map((fill) => {
    const { seq, at, order, side, shares, price, better, ownShares, instead } = fill;
    const saving = showMoney(stick.dollars(Math.abs(price - better), shares));
    return {
      key: `order ${order}`,
      kind: 'missed-improvement',
      at,
      back: { before: seq },
      market: customersLoss(pair, [fill]) - customersLoss(pair, [{ ...fill, price: better }]),
      dollars: earnedBy(stick, { ...fill, side: opposite(side), shares: ownShares, price: better }),
      order,
      words: () => ({
        title: 'A missed improvement',
        text: `Order ${order} ${side === 'buy' ? 'bought' : 'sold'} ${sizeAt(stick, shares, price)}. It could have had ${showPrice(better, stick.increment)}, and saved ${saving}.`,
        ...inYourPlace(instead),
      }),
    };
  });
}

function badFills(pair: Pair): Finding[] {
  const { mine, models, stick } = pair;
  const theirs = Map.groupBy(models.customers, ({ order }) => order);
  return betweenBells(mine, mine.customers).flatMap((fill): Finding[] => {
    const { seq, at, order, side, shares, price } = fill;
    const fair = theirs.get(order)?.[0];
    const excess = priceCost(stick, fill) - (fair ? priceCost(stick, fair) : BAD_FILL);
    if (excess < BAD_FILL) return [];
    const words = (): Words => ({
      title: 'A bad price for a customer',
      text: `Order ${order} ${side === 'buy' ? 'bought' : 'sold'} ${sizeAt(stick, shares, price)}, when ${stick.symbol} was worth ${valueWords(pair, at)}.`,
      model: fair
        ? `On the model's day it got ${showPrice(fair.price, stick.increment)}.`
        : `The model was quoting ${quoteWords(pair, models, at)}.`,
      why: 'When the book has nothing near the value, the market needs your own bid or offer.',
    });
    const market = pair.perPriceCost * excess * orderWeight(stick, shares);
    return [{ key: `order ${order}`, kind: 'bad-fill', at, back: { before: seq }, market, order, words }];
  });
}

const LOSING_TRADES: Record<TradeSource, Pick<Finding, 'kind'> & Pick<Words, 'title' | 'why'> & { who: string }> = {
  informed: {
    kind: 'informed',
    title: 'Hit by an informed trader',
    who: ' The other side knew.',
    why: 'Orders that keep coming on one side are news: back off that side, and show less.',
  },
  stale: {
    kind: 'stale-quote',
    title: 'A stale quote picked off',
    who: ' Your quote had fallen behind the market.',
    why: 'A quote is firm until you change it: requote as soon as the book or the other markets move.',
  },
  spread: {
    kind: 'bad-trade',
    title: 'A trade at a losing price',
    who: '',
    why: 'Bid below what the other markets and the tape say it is worth, and offer above.',
  },
};

function badTrades(pair: Pair): Finding[] {
  const { mine, models, stick } = pair;
  const keyOf = (fill: OwnFill): string => {
    const source = sourceOf(stick, fill);
    return source === 'informed' ? `order ${fill.order}` : `${LOSING_TRADES[source].kind} ${stretchKey(pair, fill.at)}`;
  };
  const theirs = Map.groupBy(betweenBells(models, models.own), keyOf);
  return [...Map.groupBy(betweenBells(mine, mine.own), keyOf)].flatMap(([key, fills]): Finding[] => {
    const modelsLoss = Math.max(0, -earned(pair, theirs.get(key) ?? []));
    const dollars = -earned(pair, fills) - modelsLoss;
    if (dollars <= 0) return [];
    const worst = fills.reduce((a, b) => (earnedBy(stick, b) < earnedBy(stick, a) ? b : a));
    const { at, order, side, shares, price } = worst;
    const { kind, title, who, why } = LOSING_TRADES[sourceOf(stick, worst)];
    const words = (): Words => ({
      title,
      text: `You ${side === 'buy' ? 'bought' : 'sold'} ${sizeAt(stick, shares, price)}, when ${stick.symbol} was worth ${valueWords(pair, at)}.${who}`,
      model: `The model was quoting ${quoteWords(pair, models, at - 1)}, and lost ${modelsLoss > 0 ? showMoney(modelsLoss) : 'nothing'} there.`,
      why,
    });
    return [{ key, kind, at, back: { to: at - WARNING_MS }, dollars, order, words }];
  });
}

/** Stretches in a row with a large position are one moment. */
function positions(pair: Pair): Finding[] {
  const { index, stick, stretches } = pair;
  const [mine, models] = [pair.own.takings[index]!, pair.par.takings[index]!];
  const isLarge = (stretch: number): boolean =>
    Math.abs(mine.peaks[stretch] ?? 0) >= LARGE_POSITION * stick.positionLimit;
  const findings: Finding[] = [];
  for (let first = 0; first < stretches.count; first++) {
    if (!isLarge(first) || isLarge(first - 1)) continue;
    let end = first;
    while (isLarge(end)) end++;
    const held = ({ peaks }: Takings): string => {
      const peak = peaks.slice(first, end).reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a));
      return peak === 0 ? 'flat' : `${peak > 0 ? 'long' : 'short'} up to ${showShares(Math.abs(peak))}`;
    };
    const at = stretches.startOf(first);
    findings.push({
      key: `position ${stretchKey(pair, at)}`,
      kind: 'position',
      at,
      back: { to: at },
      dollars: sum(mine.risk.slice(first, end)) - sum(models.risk.slice(first, end)),
      words: () => ({
        title: 'A position left to run',
        text: `You were ${held(mine)} ${stick.symbol} between ${showTime(at)} and ${showTime(stretches.startOf(end))}, against a limit of ${showShares(stick.positionLimit)}.`,
        model: `The model was ${held(models)}.`,
        why: 'Risk grows faster than the position: quote keenly on the side that cuts it, and stay off the other.',
      }),
    });
  }
  return findings;
}

const POOR_MARKETS = {
  'no-quote': ['No firm market', 'Without a firm bid and offer, customers go elsewhere.'],
  'wide-quote': [
    'A wide quote',
    'When the book is wide, your own bid and offer inside it win orders and earn the spread.',
  ],
  'thin-quote': [
    'A thin quote',
    'Customers need size, and Direct+ is off against 100 shares: add your own to a thin side.',
  ],
  slow: ['Orders left waiting', 'An order that waits may leave, and those who see the queue do not join it.'],
} as const;

function poorMarkets(pair: Pair): Finding[] {
  const { index, mine, models, stick, stretches } = pair;
  return stretches.zeros().flatMap((_none, stretch): Finding[] => {
    const excess = (measure: Measure): number =>
      pair.own.costs[index]![measure][stretch]! - pair.par.costs[index]![measure][stretch]!;
    const [wide, thin, slow] = [excess('spread'), excess('depth') + excess('direct-plus'), excess('waits')];
    const market = wide + thin + slow + excess('elsewhere');
    if (market <= 0) return [];
    const [from, to] = [stretches.startOf(stretch), stretches.startOf(stretch + 1)];
    const typical = longestIn(mine, from, to);
    const isQuoted = typical.isFirm && typical.bid !== null && typical.offer !== null;
    // A wide quote has no depth near the value either, and it is the width that must be mended.
    const kind =
      slow > Math.max(wide, thin) ? 'slow' : !isQuoted ? 'no-quote' : 2 * wide > thin ? 'wide-quote' : 'thin-quote';
    const words = (): Words => {
      const lost = ({ lost: all }: StockRecord): string => {
        const shares = sum(
          all.slice(countThrough(all, from - 1), countThrough(all, to - 1)).map((each) => each.shares),
        );
        return shares === 0 ? '' : `, and orders for ${showShares(shares)} went elsewhere`;
      };
      const what = {
        slow: `orders in ${stick.symbol} waited for you`,
        'no-quote': `${stick.symbol} had no firm two-sided quote`,
      }[kind as string];
      const quoted = `you mostly quoted ${stick.symbol} ${quoteWords(pair, mine, typical.at)}`;
      return {
        title: POOR_MARKETS[kind][0],
        text: `From ${showTime(from)} to ${showTime(to)} ${what ?? quoted}${lost(mine)}.`,
        model: `The model ${kind === 'slow' ? 'took orders as they came' : `mostly quoted ${quoteWords(pair, models, longestIn(models, from, to).at)}`}${lost(models)}.`,
        why: POOR_MARKETS[kind][1],
      };
    };
    const at = Math.max(from, typical.at);
    return [{ key: `market ${stretchKey(pair, from)}`, kind, at, back: { to: at }, market, words }];
  });
}

/** The standing that lasted longest in a span. */
function longestIn({ standings }: StockRecord, from: Time, to: Time): Standing {
  const first = Math.max(0, countThrough(standings, from) - 1);
  const length = (index: number): number =>
    Math.min(to, standings[index + 1]?.at ?? to) - Math.max(from, standings[index]!.at);
  let longest = first;
  for (let index = first; index < countThrough(standings, to); index++)
    if (length(index) > length(longest)) longest = index;
  return standings[longest]!;
}

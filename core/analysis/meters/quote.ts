import type { Stock } from '../../exchange/engine/state.ts';
import { ownQuoteOn } from '../../simulation/specialist/market-making.ts';
import { CENT, showPrice, type Price } from '../../exchange/market/price.ts';
import { SIDES } from '../../exchange/market/side.ts';
import type { Time } from '../../exchange/market/time.ts';
import { quotesOwn } from '../../view/stock.ts';
import {
  Marks,
  rounded,
  shareOfTime,
  shareOfTimeBut,
  showSpan,
  Spells,
  Waits,
  type Figure,
  type Meter,
} from '../figure.ts';
import type { Sight, Walk } from '../journal-scan.ts';

export function quoteMeters(walk: Walk): Meter[] {
  return [quotesOwn(walk.rulebook) ? ownQuoteMeter(walk) : publishedMeter(walk), spreadMeter(walk)];
}

const GROUP = 'The quote';

function publishedMeter(walk: Walk): Meter {
  const waits = { user: new Waits(), model: new Waits() };
  const trading = new Spells();
  const stale = new Spells(() => 'Stale');
  const defaulted = new Spells(() => 'A default 100');
  return {
    group: GROUP,
    before({ actor, command }, sight) {
      const { staleSince } = sight.stock;
      if (command.do !== 'quote' || staleSince === null) return;
      waits[actor === 'clerk' ? 'model' : 'user'].add(sight, sight.at - staleSince, () => 'Requoted');
    },
    stands(sight) {
      const { phase, staleSince, quote } = sight.stock;
      trading.set(sight, phase === 'trading');
      stale.set(sight, staleSince !== null);
      defaulted.set(sight, phase === 'trading' && SIDES.some((side) => quote[side]?.isDefault));
    },
    figures(trader) {
      const whole = trading.until(walk.now).ms;
      const timeOf = (spells: Spells): Pick<Figure, 'unit' | 'value' | 'better' | 'marks'> => {
        const { ms, marks } = spells.until(walk.now);
        return { ...shareOfTime(ms, whole), better: 'lower', marks };
      };
      const figures: Figure[] = [
        {
          id: 'time-to-requote',
          name: 'Time to requote',
          meaning: "From the quote going stale to the next one, on the floor's clock. The clerk's quotes are left out.",
          ...waits[trader].measure,
          rule: 'quoting',
        },
        {
          id: 'stale',
          name: 'Quote stale',
          meaning: 'The share of trading time in which either side showed anything but the real market.',
          ...timeOf(stale),
          rule: 'published-quote',
        },
      ];
      if (walk.rulebook.directPlus === null) return figures;
      return figures.concat({
        id: 'default',
        name: 'Quote a default',
        meaning: 'The share of trading time in which either side showed the default 100. It counts as stale too.',
        ...timeOf(defaulted),
        rule: 'default-quote',
      });
    },
  };
}

/** Where the published quote keeps itself, what he answers for is having a bid and an offer of his own. */
function ownQuoteMeter(walk: Walk): Meter {
  const trading = new Spells();
  const absent = new Spells(() => 'Not two-sided');
  return {
    group: GROUP,
    stands(sight) {
      const isTrading = sight.stock.phase === 'trading';
      trading.set(sight, isTrading);
      absent.set(sight, isTrading && SIDES.some((side) => !ownQuoteOn(sight.stock, side)));
    },
    figures() {
      const whole = trading.until(walk.now).ms;
      const { ms, marks } = absent.until(walk.now);
      return [
        {
          id: 'two-sided',
          name: 'Own quote two-sided',
          meaning: `The share of trading time in which the ${walk.rulebook.words.specialist} had both a bid and an offer.`,
          ...shareOfTimeBut(ms, whole),
          better: 'higher',
          rule: 'ise-market',
          marks,
        },
      ];
    },
  };
}

function spreadMeter(walk: Walk): Meter {
  const standing = new Map<Stock, { sight: Sight; spread: number }>();
  const marks = new Marks();
  let [totalMs, centMs] = [0, 0];

  function end(stock: Stock, at: Time): void {
    const { sight, spread } = standing.get(stock)!;
    const ms = at - sight.at;
    standing.delete(stock);
    totalMs += ms;
    centMs += (ms * spread) / CENT;
    if (ms > 0)
      marks.add(sight, spread, () => `${showPrice(spread as Price, stock.increment)} wide for ${showSpan(ms)}`);
  }

  return {
    group: GROUP,
    stands(sight) {
      const { stock } = sight;
      const { buy, sell } = stock.quote;
      const spread = stock.phase === 'trading' && buy && sell ? sell.price - buy.price : undefined;
      if (spread === standing.get(stock)?.spread) return;
      if (standing.has(stock)) end(stock, sight.at);
      if (spread !== undefined) standing.set(stock, { sight, spread });
    },
    figures() {
      for (const stock of standing.keys()) end(stock, walk.now);
      return [
        {
          id: 'spread',
          name: 'Spread',
          meaning: 'The published offer less the bid, averaged over the trading time in which both were shown.',
          unit: 'cents',
          value: totalMs === 0 ? null : rounded(centMs / totalMs),
          better: 'lower',
          marks: marks.list,
        },
      ];
    },
  };
}

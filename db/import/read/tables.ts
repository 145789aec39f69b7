// TAQ trades and quotes, and plain tables of trades.
import { BadInput } from '../../../core/bad-input.ts';
import { ROUND_LOT } from '../../../core/exchange/market/terms.ts';
import { HOUR, type Time } from '../../../core/exchange/market/time.ts';
import type { ColumnRole, DateOrder } from '../../../core/protocol/import.ts';
import { NO_TOP, NYSE, QUOTE, Records, TRADE, type Recording, type Top, type Trades } from '../records.ts';
import type { Fields } from './fields.ts';
import type { Layout } from './layout.ts';
import { readNumber, remembering } from './numbers.ts';
import type { Reading, RowOutcome } from './reading.ts';
import { columnOf } from './shape.ts';

/** Classic TAQ's quote modes for halts, imbalances and non-firm markets. */
const NOT_FIRM_MODES = new Set([4, 7, 9, 11, 13, 14, 15, 19, 20, 27, 28]);
/** Daily TAQ's for the same: closed, non-firm, and slow on both sides with no firm price. */
const NOT_FIRM_CONDITIONS = /^[LNU]$/i;
const OFFICIAL_PRICE = /^[@ ]*[MQ]$/i;
const MAX_VENUES = 64;

/** TAQ counts quote sizes in round lots, but tables made from it often hold shares. */
function sharesPerUnit(layout: Layout): number {
  const sizes = (['bid-size', 'ask-size'] as const)
    .flatMap((role) => columnOf(layout, layout.columns.indexOf(role)))
    .map((cell) => readNumber(cell, layout.mark))
    .filter((size) => size > 0);
  const looksLikeShares = layout.columns.includes('venue')
    ? (size: number): boolean => size % ROUND_LOT === 0
    : (size: number): boolean => size >= ROUND_LOT;
  return sizes.filter(looksLikeShares).length > sizes.length * 0.8 ? 1 : ROUND_LOT;
}

function topOf(fields: Fields, unit: number): Top {
  const price = (role: ColumnRole): number => (fields.isMissing(role) ? 0 : fields.price(role));
  const size = (role: ColumnRole): number => (fields.isMissing(role) ? 0 : fields.shares(role) * unit);
  const [bidSize, askSize] = [size('bid-size'), size('ask-size')];
  return {
    bid: bidSize === 0 && !fields.isMissing('bid-size') ? 0 : price('bid'),
    bidSize,
    ask: askSize === 0 && !fields.isMissing('ask-size') ? 0 : price('ask'),
    askSize,
  };
}

function isCrossed({ bid, ask }: Top): boolean {
  return ask > 0 && bid >= ask;
}

/** Trades mark corrections with a number. Daily TAQ's quotes use letters, of which A is an ordinary quote. */
function isCorrection(fields: Fields): boolean {
  const cell = fields.text('correction');
  return cell !== '0' && !fields.isMissing('correction') && !/^(?:0+(?:[.,]0+)?|A|N|no|false)$/i.test(cell);
}

/** With no dates, a second day shows only as the clock going back and staying there. */
function refuseSeveralDays(name: string, trades: Trades, from: number): void {
  const times = trades.column('at').subarray(from);
  let latest = 0;
  const behind = times.filter((at) => (latest = Math.max(latest, at)) - at > 3 * HOUR).length;
  if (behind >= Math.max(10, times.length / 20) && trades.steps(from).back * 10 < times.length) {
    throw new BadInput(
      `${name}: the times start again from the morning, so the file seems to hold several days, but it has no dates. Add a date column, or save one day to a file.`,
    );
  }
}

export async function readTables(layouts: Layout[], orders: DateOrder[], reading: Reading): Promise<Recording> {
  const trades = new Records(TRADE);
  const quotes = new Records(QUOTE);
  const venues = ['N'];
  const venueOf = remembering((cell) => {
    const code = /^(?:NYSE|)$/i.test(cell) ? 'N' : cell.toUpperCase();
    if (!venues.includes(code) && venues.length < MAX_VENUES) venues.push(code);
    return venues.includes(code) ? venues.indexOf(code) : MAX_VENUES;
  });

  const takeQuote = (fields: Fields, at: Time, top: Top): RowOutcome => {
    const condition = fields.text('condition');
    if (NOT_FIRM_MODES.has(Number(condition)) || NOT_FIRM_CONDITIONS.test(condition)) return 'not-firm';
    if (isCrossed(top)) return 'crossed-quote';
    quotes.add({ at, venue: fields.has('venue') ? venueOf(fields.text('venue')) : NYSE, ...top });
    return 'used';
  };
  const takeTrade = (fields: Fields, at: Time, top: Top): RowOutcome => {
    const [price, size] = [fields.price('price'), fields.shares('size')];
    if (price === 0) return 'zero-price';
    if (size === 0) return 'zero-size';
    if (fields.has('venue') && OFFICIAL_PRICE.test(fields.text('condition'))) return 'official-price';
    trades.add({ at, price, size, ...(isCrossed(top) ? NO_TOP : top) });
    return 'used';
  };

  const spans: { name: string; from: Time; to: Time; labelled: boolean }[] = [];
  const tradesFirst = [...layouts.keys()].sort((a, b) => layouts[b]!.format.localeCompare(layouts[a]!.format));
  for (const index of tradesFirst) {
    const layout = layouts[index]!;
    const unit = sharesPerUnit(layout);
    const quoted = layout.columns.includes('bid') || layout.columns.includes('ask');
    const starts = [trades.length, quotes.length] as const;
    let dated = false;
    await reading.eachRow(layout, orders[index]!, (fields) => {
      const at = reading.timeOf(fields);
      if (typeof at === 'string') return at;
      if (trades.length === starts[0]) dated = fields.when().date !== null;
      if (isCorrection(fields)) return 'correction';
      const top = quoted ? topOf(fields, unit) : NO_TOP;
      // Some tables hold both, with the price and size left empty on a quote's row.
      const isQuote = layout.format === 'quotes' || (quoted && fields.isMissing('price') && fields.isMissing('size'));
      return isQuote ? takeQuote(fields, at, top) : takeTrade(fields, at, top);
    });
    for (const [which, records] of [trades, quotes].entries()) {
      // A file with the newest row first has the rows of each second backwards too.
      const { back, forward } = records.steps(starts[which]!);
      if (back > forward) records.reverse(starts[which]!);
    }
    if (trades.length === starts[0]) continue;

    const { name } = layout.source;
    if (!dated && !layout.columns.includes('venue')) refuseSeveralDays(name, trades, starts[0]);
    const span = {
      name,
      from: trades.get(starts[0]).at,
      to: trades.get(trades.length - 1).at,
      labelled: dated && layout.columns.includes('symbol'),
    };
    const clash = spans.find(
      (other) => !(other.labelled && span.labelled) && other.from < span.to && span.from < other.to,
    );
    if (clash) {
      throw new BadInput(
        `${clash.name} and ${name} hold trades of the same hours, with no date and symbol to show that they belong together. Import one at a time.`,
      );
    }
    spans.push(span);
  }
  trades.sort();
  quotes.sort();
  return { kind: 'tables', trades, quotes };
}

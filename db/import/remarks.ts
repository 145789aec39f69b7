// What an imported day says of itself: what was assumed, and what had to be invented.
import { showPrice } from '../../core/exchange/market/price.ts';
import { ROUND_LOT } from '../../core/exchange/market/terms.ts';
import type { RecordedDay } from './recorded-day.ts';
import { EVENT, homeVenue, NYSE, type Recording } from './records.ts';

function interestRemarks(recording: Recording): string[] {
  if (recording.kind === 'lobster') {
    const hidden = recording.messages.column('event').includes(EVENT.hidden);
    return [
      recording.firstBook === null
        ? 'With no book file, orders that were resting before the record began appear only when they trade, and orders that the market has passed are withdrawn.'
        : 'The best bid and offer follow the book file. Behind them are the orders as they were last seen.',
      ...(hidden ? ['A hidden order appears just before it trades, at the nearest price on the increment.'] : []),
    ];
  }
  const { trades, quotes } = recording;
  if (quotes.length === 0 && !trades.column('bid').some(Boolean)) {
    return ['The record has no quotes: all bids and offers, and which side began each trade, are invented.'];
  }
  const home = homeVenue(quotes);
  const sized = [trades, quotes].some((records) => records.column('bidSize').some(Boolean));
  return [
    `The recorded quotes are the best interest at the post. ${sized ? 'The depth behind them is' : 'Their sizes and the depth behind them are'} invented, and so is interest that a trade shows was there.`,
    ...(home === NYSE ? [] : ['There are no NYSE quotes, so those of the busiest venue rest at the post.']),
    ...(quotes.column('venue').some((venue) => venue !== home)
      ? ["The other venues' best quote is the ITS market. Trades from every venue come to the post."]
      : []),
  ];
}

export function remarksOn({ layouts, reading, recording, symbol, increment }: RecordedDay, seed: number): string[] {
  const sizes = recording.trades.column('size');
  const guessed = layouts.filter(({ by }) => by === 'guess');
  return [
    ...guessed.map(({ columns }) => `The columns were told from their contents: ${columns.join(', ')}.`),
    ...(reading.symbol.value === null ? [`The record names no stock, so it is called ${symbol}.`] : []),
    `The stock trades in steps of ${showPrice(increment, increment)}. The first recorded trade is the opening.`,
    'Each recorded trade arrives as an order limited to its price, for Direct+ if it is of 1,099 shares or fewer. One that jumps far from the last sale is agreed in the crowd.',
    ...interestRemarks(recording),
    ...(sizes.some((size) => size % ROUND_LOT !== 0)
      ? ['Odd lots never print at the post, so odd shares are carried forward and bunched into round lots.']
      : []),
    `Who is on the book and who is in the crowd is invented, from seed ${seed}.`,
  ];
}

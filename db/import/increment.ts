// The increment that a recorded stock traded in.
import { CENT, onIncrement, SIXTEENTH, type Price } from '../../core/exchange/market/price.ts';
import { homeVenue, type Recording } from './records.ts';

const DOLLAR = 100 * CENT;
const FRACTIONS = [SIXTEENTH * 2, SIXTEENTH, SIXTEENTH / 2, SIXTEENTH / 4] as Price[];
const HUNDREDTH_OF_A_CENT = (CENT / 100) as Price;
/** The last American stocks left fractions on this day. */
const DECIMALS_SINCE = '2001-04-09';
/** Among many prices, some from other markets fall between the ticks. */
const SHARE_ON_THE_GRID = 0.92;
const MANY_PRICES = 100;
/** So many different prices do not all land on a fraction by chance. */
const CONVINCING_PRICES = 10;

/** How a fraction is written: exactly, or cut or rounded to cents, as 114 5/8 becomes 114.62 or 114.63. */
const WRITINGS = [
  (price: number): number => price,
  (price: number): number => Math.floor(price / CENT) * CENT,
  (price: number): number => Math.round(price / CENT) * CENT,
];

/** How often each price occurs in the trades and in the home market's quotes. */
function pricesIn(recording: Recording): Map<number, number> {
  const { trades } = recording;
  const columns = [trades.column('bid'), trades.column('ask')];
  if (recording.kind === 'lobster') columns.push(recording.messages.column('price'));
  else {
    const { quotes } = recording;
    const [home, venues] = [homeVenue(quotes), quotes.column('venue')];
    const atHome = (_: number, row: number): boolean => venues[row] === home;
    columns.push(trades.column('price'), quotes.column('bid').filter(atHome), quotes.column('ask').filter(atHome));
  }
  const counts = new Map<number, number>();
  for (const column of columns) {
    // No quote is 0, and a halt's "price" is -1, 0 or 1.
    for (const price of column) if (price > 1) counts.set(price, (counts.get(price) ?? 0) + 1);
  }
  return counts;
}

export function incrementOf(recording: Recording, date: string | null): Price {
  const counts = [...pricesIn(recording)];
  const count = (test: (price: number) => boolean): number =>
    counts.reduce((sum, [price, times]) => sum + (test(price) ? times : 0), 0);
  const total = count(() => true);
  const share = (test: (price: number) => boolean): number => count(test) / total;

  const undated = date === null && recording.kind === 'tables';
  const plausible = undated ? counts.length >= CONVINCING_PRICES : date !== null && date < DECIMALS_SINCE;
  for (const fraction of FRACTIONS) {
    const shown = share((price) => price % fraction === 0 && price % CENT !== 0) > 0;
    if (!plausible && !shown) continue;
    // Finer fractions cut to cents would cover too many ordinary prices to mean anything.
    const mayBeCut = fraction >= SIXTEENTH && plausible;
    const fits = WRITINGS.slice(0, mayBeCut ? undefined : 1).some((write) => {
      const onGrid = share((price) => {
        const nearest = onIncrement(price, fraction);
        // Four places are as many as most files have, and 1/32 needs five.
        return Math.abs(price - nearest) < HUNDREDTH_OF_A_CENT || price === write(nearest);
      });
      return onGrid >= (total < MANY_PRICES ? 1 : SHARE_ON_THE_GRID);
    });
    if (fits) return fraction;
  }
  return share((price) => price < DOLLAR && price % CENT !== 0) > 0.2 ? HUNDREDTH_OF_A_CENT : CENT;
}

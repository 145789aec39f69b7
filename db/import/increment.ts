// The increment that a recorded stock traded in.
import { CENT, onIncrement, SIXTEENTH, type Price } from '../../core/market/price.ts';
import type { Recording } from './records.ts';

const DOLLAR = 100 * CENT;
const FRACTIONS = [SIXTEENTH * 2, SIXTEENTH, SIXTEENTH / 2, SIXTEENTH / 4] as Price[];
const HUNDREDTH_OF_A_CENT = (CENT / 100) as Price;
/** The last American stocks left fractions on this day. */
const DECIMALS_SINCE = '2001-04-09';
/** A few prints fall between the ticks even in fractions. */
const SHARE_ON_THE_GRID = 0.98;
/** So many different prices do not all land on a fraction by chance. */
const CONVINCING_PRICES = 10;

/** How a fraction is written: exactly, or cut or rounded to cents, as 114 5/8 becomes 114.62 or 114.63. */
const WRITINGS = [
  (price: number): number => price,
  (price: number): number => Math.floor(price / CENT) * CENT,
  (price: number): number => Math.round(price / CENT) * CENT,
];

export function incrementOf(recording: Recording, date: string | null): Price {
  const source = recording.kind === 'lobster' ? recording.messages : recording.trades;
  const counts = new Map<number, number>();
  // A halt's "price" is -1, 0 or 1.
  const prices = source.column('price').filter((price) => price > 1);
  for (const price of prices) counts.set(price, (counts.get(price) ?? 0) + 1);
  const share = (test: (price: number) => boolean): number =>
    [...counts].reduce((sum, [price, count]) => sum + (test(price) ? count : 0), 0) / prices.length;

  const early = date !== null && date < DECIMALS_SINCE;
  const varied = counts.size >= CONVINCING_PRICES;
  for (const fraction of FRACTIONS) {
    const shown = share((price) => price % fraction === 0 && price % CENT !== 0) > 0;
    if (!early && !varied && !shown) continue;
    // Finer fractions cut to cents would cover too many ordinary prices to mean anything.
    const mayBeCut = fraction >= SIXTEENTH && (early || (date === null && varied));
    const fits = WRITINGS.slice(0, mayBeCut ? undefined : 1).some((write) => {
      const onGrid = share((price) => {
        const nearest = onIncrement(price, fraction);
        // Four places are as many as most files have, and 1/32 needs five.
        return Math.abs(price - nearest) < HUNDREDTH_OF_A_CENT || price === write(nearest);
      });
      return onGrid >= SHARE_ON_THE_GRID;
    });
    if (fits) return fraction;
  }
  return share((price) => price < DOLLAR && price % CENT !== 0) > 0.2 ? HUNDREDTH_OF_A_CENT : CENT;
}

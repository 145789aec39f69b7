// The question of "Every floor" as it is typed, and why a size in it cannot be used.
import { showShares } from '../../core/exchange/market/money.ts';
import { ROUND_LOT, type Source } from '../../core/exchange/market/terms.ts';
import { MAX_LOTS, type OneOrder } from '../../core/view/one-order.ts';

export interface Seller {
  from: Source;
  shares: string;
  improves: boolean;
}

export interface Form {
  sellers: Seller[];
  shares: string;
  isCleared: boolean;
  position: string;
}

export const FIRST_FORM: Form = {
  sellers: [
    { from: 'crowd', shares: '400', improves: false },
    { from: 'book', shares: '300', improves: false },
    { from: 'crowd', shares: '2000', improves: false },
    { from: 'specialist', shares: '1000', improves: false },
  ],
  shares: '900',
  isCleared: true,
  position: '0',
};

/** Shares as typed, and the fewest lots that they may be. */
export interface TypedSize {
  text: string;
  min: number;
}

export function orderSize(text: string): TypedSize {
  return { text, min: 1 };
}

export function positionSize(text: string): TypedSize {
  return { text, min: -MAX_LOTS };
}

function lotsIn(text: string): number {
  return text.trim() === '' ? NaN : Number(text) / ROUND_LOT;
}

export function faultIn({ text, min }: TypedSize): string | null {
  const lots = lotsIn(text);
  if (Number.isNaN(lots)) return 'needs a number of shares';
  if (lots < min || lots > MAX_LOTS)
    return `must be from ${showShares(min * ROUND_LOT)} to ${showShares(MAX_LOTS * ROUND_LOT)} shares`;
  return Number.isInteger(lots) ? null : `must be in round lots of ${ROUND_LOT} shares`;
}

export function faultsIn({ shares, position, sellers }: Form): string[] {
  const sizes: [string, TypedSize][] = [
    ["The buyer's order", orderSize(shares)],
    ['Your position', positionSize(position)],
    ...sellers.map((seller, index): [string, TypedSize] => [`Seller ${index + 1}'s offer`, orderSize(seller.shares)]),
  ];
  return sizes.flatMap(([name, size]) => (faultIn(size) === null ? [] : `${name} ${faultIn(size)}.`));
}

/** For a form with no faults. */
export function questionOf({ sellers, shares, isCleared, position }: Form): OneOrder {
  return {
    sellers: sellers.map((seller) => ({ from: seller.from, lots: lotsIn(seller.shares), improves: seller.improves })),
    lots: lotsIn(shares),
    isCleared,
    positionLots: lotsIn(position),
  };
}

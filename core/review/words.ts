import type { MarketEvent } from '../engine/events.ts';
import type { Stock } from '../engine/state.ts';
import { showShares } from '../market/money.ts';
import { showPrice, type Price } from '../market/price.ts';

/** `900 at 20.12` */
export function sizeAt({ increment }: Pick<Stock, 'increment'>, qty: number, price: Price): string {
  return `${showShares(qty)} at ${showPrice(price, increment)}`;
}

/** `Bought 900 at 20.12` */
export function tradedWords(stock: Pick<Stock, 'increment'>, { side, shares, price }: MarketEvent<'filled'>): string {
  return `${side === 'buy' ? 'Bought' : 'Sold'} ${sizeAt(stock, shares, price)}`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

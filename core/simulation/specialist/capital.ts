import type { Post } from '../../exchange/engine/state.ts';
import { CENT } from '../../exchange/market/price.ts';

/** The dollars that the specialist's firm will tie up in one stock. */
const CAPITAL = 200_000;
/** However dear the stock, a market cannot be made with less. */
const MIN_LOTS = 20;

/** The largest position, long or short, that the firm allows in a stock. It goes by the price at the day's start. */
export function positionLimit({ setup, rulebook }: Post, symbol: string): number {
  const { last } = setup.stocks.find((stock) => stock.symbol === symbol)!;
  const lots = (CAPITAL * 100 * CENT) / (last * rulebook.sharesPerUnit * rulebook.lot);
  return Math.max(MIN_LOTS, Math.round(lots / 5) * 5) * rulebook.lot;
}

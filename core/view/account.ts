// The account as the user may see it. The engine books an automatic execution at once, which would give the split away.
import { ownShares } from '../exchange/engine/apply-orders.ts';
import type { Post, Stock } from '../exchange/engine/state.ts';
import { afterTrade, averageCost, profit } from '../exchange/market/money.ts';
import { signOf } from '../exchange/market/side.ts';
import { positionLimit } from '../simulation/specialist/capital.ts';
import type { StockView } from './types.ts';

export function assignedPosition({ account, unassigned }: Stock): number {
  return unassigned.reduce((position, { side, model }) => position - signOf(side) * ownShares(model), account.position);
}

export function viewAccount(
  post: Post,
  stock: Stock,
): Pick<StockView, 'position' | 'positionLimit' | 'unassigned' | 'averageCost' | 'profit'> {
  const account = stock.unassigned.reduce((sum, { side, model, price }) => {
    const own = ownShares(model);
    return own === 0 ? sum : afterTrade(sum, -signOf(side) * own, price);
  }, stock.account);
  const unassigned = stock.unassigned.reduce((sum, { qty }) => sum + qty, 0);
  return {
    position: account.position,
    positionLimit: positionLimit(post, stock.symbol),
    unassigned,
    // Undoing a trade does not restore the average cost, and a change in it would tell.
    averageCost: unassigned > 0 ? null : (averageCost(account)?.toFixed(3) ?? null),
    profit: profit(account, stock.last, post.rulebook.sharesPerUnit).toFixed(2),
  };
}

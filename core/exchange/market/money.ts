import { Decimal } from 'decimal.js';
import { dollarsOf, type Price } from './price.ts';

/** The specialist's own account in one stock. */
export interface Account {
  /** Shares or contracts; negative is short. */
  readonly position: number;
  /** Dollars received less dollars paid, for one share of each unit. */
  readonly cash: Decimal;
  /** What the open position cost, at average cost; negative when short. */
  readonly cost: Decimal;
}

export function openAccount(position: number, price: Price): Account {
  const cost = dollarsOf(price).times(position);
  return { position, cash: cost.neg(), cost };
}

/** The account after buying (positive `shares`) or selling (negative). */
export function afterTrade(account: Account, shares: number, price: Price): Account {
  const position = account.position + shares;
  const value = dollarsOf(price).times(shares);
  let cost: Decimal;
  if (account.position * shares >= 0) cost = account.cost.plus(value);
  else if (account.position * position > 0) cost = account.cost.times(position).div(account.position);
  else cost = dollarsOf(price).times(position);
  return { position, cash: account.cash.minus(value), cost };
}

export function averageCost(account: Account): Decimal | null {
  return account.position === 0 ? null : account.cost.div(account.position);
}

/** Realised and unrealised together, with the position marked at `mark`. */
export function profit(account: Account, mark: Price, sharesPerUnit: number): Decimal {
  return account.cash.plus(dollarsOf(mark).times(account.position)).times(sharesPerUnit);
}

/** `$1,234.50` or `−$412.50` */
export function showMoney(dollars: Decimal.Value): string {
  const cents = new Decimal(dollars).toDecimalPlaces(2);
  return `${cents.lt(0) ? '−' : ''}$${withCommas(cents.abs().toFixed(2))}`;
}

/** `1,200` */
export function showShares(shares: number): string {
  return withCommas(String(shares));
}

function withCommas(digits: string): string {
  return digits.replace(/\B(?=(\d{3})+(?!\d))/g, ',');
}

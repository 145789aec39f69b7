import type { Allotment } from '../../engine/events.ts';
import type { Order } from '../../market/order.ts';
import type { Price } from '../../market/price.ts';
import { SIDES, type Side } from '../../market/side.ts';
import type { Ground, PrintKind } from '../../market/terms.ts';
import { isChosen } from '../orders/trade.ts';

/** A trade that a mechanism would make, as it is put to the gate. */
export interface Proposal {
  price: Price;
  kind: PrintKind;
  /** The order that it is made for. */
  order: Order | null;
  /** The side of `initiating`; `contra` is the other side. */
  side: Side;
  initiating: Allotment[];
  contra: Allotment[];
  /** The specialist asks a Floor Official, should the trade need one. */
  asksOfficial?: boolean | undefined;
  /** The specialist named a price other than the best one standing. */
  isPriceChosen?: boolean;
  /** The contra side was standing or waiting there, and nobody stepped in. */
  isStandingInterest?: boolean;
  /** Made inside the quote, to better the order's price. */
  isImprovement?: boolean;
  /** Orders that the same cross fills in its next print, which this one therefore does not pass. */
  filledNext?: readonly Order[];
}

export function allotmentsOn({ side, initiating, contra }: Proposal, wanted: Side): Allotment[] {
  return wanted === side ? initiating : contra;
}

/** The specialist's shares in a trade that he stepped into himself, as against those of a bid or offer that stood. */
const STEPPED_IN: ReadonlySet<Ground> = new Set(['incoming', 'dealt', 'owed', 'agreed', 'commitment']);

export function stepsIn(allotment: Allotment): boolean {
  return allotment.from === 'specialist' && STEPPED_IN.has(allotment.ground);
}

/** The specialist's chosen part of a trade. */
export interface OwnPart {
  side: Side;
  shares: number;
}

export function ownPartOf(trade: Proposal): OwnPart | null {
  for (const side of SIDES) {
    let shares = 0;
    for (const each of allotmentsOn(trade, side)) if (isChosen(each)) shares += each.shares;
    if (shares > 0) return { side, shares };
  }
  return null;
}

// A trade that has printed, as the hooks are given it.
import type { Order } from '../market/order.ts';
import type { Price } from '../market/price.ts';
import type { Side } from '../market/side.ts';
import type { PrintKind, Tick } from '../market/terms.ts';
import type { Allotment } from './events.ts';

export interface Party {
  side: Side;
  /** Kept here because a filled order leaves the state. */
  order: Order | null;
  allotment: Allotment;
}

/** A trade that has printed, as mechanisms see it afterwards. */
export interface Trade {
  print: number;
  price: Price;
  qty: number;
  kind: PrintKind;
  tick: Tick;
  /** The tick by which the specialist's own part is judged. It differs only for a trade agreed earlier. */
  ownTick: Tick;
  order: Order | null;
  approved: boolean;
  /** The specialist's position just before. */
  position: number;
  parties: Party[];
}

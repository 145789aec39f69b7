import { useCallback } from 'react';
import type { Price } from '../../core/exchange/market/price.ts';
import { reaches, type Side } from '../../core/exchange/market/side.ts';
import { unitsPerLot } from '../../core/simulation/conventions.ts';
import type { FloorView } from '../../core/view/types.ts';
import type { Controls } from '../state/controls.ts';
import { actAtOnce } from './act-at-once.ts';
import type { TicketState } from './use-tickets.ts';

/** With no standing instruction to give the size. */
const PICKED_LOTS = 5;

export type LadderPick = (side: Side, price: Price) => void;

/** The clock stands still while the day is paused, so the time alone does not tell two orders apart. */
let ordersPicked = 0;

/** Bids or offers at a price on the ladder, or cancels the user's order that is there. */
export function useLadderPick(
  { stock, open }: TicketState,
  floor: FloorView,
  controls: Controls | null,
): LadderPick | undefined {
  const { lot } = floor;
  const pick = useCallback<LadderPick>(
    (side, price) => {
      if (controls === null) return;
      const { symbol, ownOrders, instruction, volume } = stock;
      const qty = instruction?.size ?? PICKED_LOTS * lot * unitsPerLot({ lot });
      const { safeUpTo } = stock.sides[side];
      const there = ownOrders.find((order) => order.side === side && order.limit === price);
      // A drill would take a stray click for its answer, and a price on a bad tick needs the ticket's warning.
      if (!controls.isLive || (!there && !reaches(side, safeUpTo, price)))
        return open({ kind: 'own', stock: symbol, picked: { side, price, qty } });
      const id = `own ${side} ${price}.${volume}.${++ordersPicked}`;
      actAtOnce(
        controls,
        there
          ? { do: 'cancel', stock: symbol, order: there.id }
          : { do: 'order', stock: symbol, id, from: 'specialist', side, qty, price },
      );
    },
    [controls, stock, open, lot],
  );
  return controls === null || stock.phase === 'closed' ? undefined : pick;
}

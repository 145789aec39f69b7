// How busy an order flow is.
import type { Command } from '../../core/exchange/engine/commands.ts';
import type { Setup } from '../../core/exchange/engine/setup.ts';
import { MINUTE, SECOND } from '../../core/exchange/market/time.ts';
import { BUSY_GAP, type Pace } from '../../core/protocol/import.ts';

/** More changes of the book than this in a second, on average, cannot be followed either. */
const BUSY_CHANGES = 1.5;

export class PaceCounter {
  readonly #ordersByMinute = new Map<number, number>();
  #bookChanges = 0;

  add(command: Command): void {
    const isIncoming = command.do === 'agree' || (command.do === 'order' && command.tif === 'ioc');
    const minute = Math.floor(command.at / MINUTE);
    if (isIncoming) this.#ordersByMinute.set(minute, (this.#ordersByMinute.get(minute) ?? 0) + 1);
    else if (command.do === 'order' || command.do === 'cancel') this.#bookChanges++;
  }

  paceOver({ opensAt, closesAt }: Setup): Pace {
    const counts = [...this.#ordersByMinute.values()];
    const [orders, length] = [counts.reduce((sum, count) => sum + count, 0), closesAt - opensAt];
    return {
      orders,
      secondsBetweenOrders: orders === 0 ? null : Number((length / SECOND / orders).toPrecision(2)),
      ordersInBusiestMinute: Math.max(0, ...counts),
      bookChanges: this.#bookChanges,
      isBusy: length < orders * BUSY_GAP || this.#bookChanges > (BUSY_CHANGES * length) / SECOND,
    };
  }
}

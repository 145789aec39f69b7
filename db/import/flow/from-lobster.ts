// Order flow from LOBSTER: Nasdaq's book is followed level by level, and the post shows the round lots of each level.
import { onIncrement } from '../../../core/exchange/market/price.ts';
import { EVENT, isExecution, type LobsterRecording } from '../records.ts';
import type { FlowBuilder } from './flow-builder.ts';
import { RecordedBook, restingSide } from './recorded-book.ts';
import type { Schedule } from './schedule.ts';

/** Yields the share that is done, after each row. `onUnknown` is told of each message that changed nothing. */
export function* flowFromLobster(
  floor: FlowBuilder,
  recording: LobsterRecording,
  schedule: Schedule,
  onUnknown: () => void,
): Generator<number> {
  const { messages, firstRow, firstBook } = recording;
  const { increment } = floor;
  const book = new RecordedBook(recording, increment);
  if (firstRow > 0) book.replayUntil(messages.get(firstRow - 1).at);
  book.showAt(floor);
  let trade = 0;
  /** Executions against one level at one instant are one incoming order. */
  let gathered = 0;

  for (let row = firstRow; row < messages.length; row++) {
    const message = messages.get(row);
    const { event, order, size } = message;
    const side = restingSide(message);
    const price = onIncrement(message.price, increment);
    const slot = schedule.slots[trade] ?? schedule.closesAt;

    if (isExecution(event)) {
      trade++;
      gathered += size;
      if (event === EVENT.execute) book.reduce(side, price, size, order);
      const next = row + 1 < messages.length && trade > 1 ? messages.get(row + 1) : null;
      const goesOn = next?.event === event && next.at === message.at && next.price === message.price;
      if (goesOn && next.direction === message.direction) continue;

      const shares = floor.bunch(gathered);
      gathered = 0;
      floor.approach(trade > 1 ? slot : floor.now, slot);
      if (event === EVENT.execute) book.dropStale(side, price);
      if (shares > 0) {
        if (!floor.isJump(price)) floor.makeReady(side, price, shares);
        if (trade > 1) floor.moveTo(slot);
        floor.take(side, price, shares);
      }
      floor.approach(slot + 1, schedule.slots[trade] ?? schedule.closesAt);
      book.show(side, price, null);
      book.restoreBest();
    } else {
      floor.approach(message.at, slot);
      if (event === EVENT.submit) book.add(side, price, size, order);
      else if (event !== EVENT.halt) {
        if (book.reduce(side, price, size, order)) book.show(side, price, order);
        else if (firstBook === null) onUnknown();
      }
    }
    book.follow(message, row);
    yield row / messages.length;
  }
}

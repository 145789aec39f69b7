// Turns a recorded day into what a day file holds: a set-up, an order flow and the recorded tape.
import { setImmediate } from 'node:timers/promises';
import type { Command } from '../../core/exchange/engine/commands.ts';
import type { Setup } from '../../core/exchange/engine/setup.ts';
import { CENT, onIncrement, type Price } from '../../core/exchange/market/price.ts';
import type { RecordedTrade } from '../../core/simulation/day-info.ts';
import { FlowBuilder } from './flow/flow-builder.ts';
import { flowFromLobster } from './flow/from-lobster.ts';
import { flowFromTables } from './flow/from-tables.ts';
import { scheduleOf } from './flow/schedule.ts';
import type { RecordedDay } from './recorded-day.ts';

const ROWS_BETWEEN_BREATHS = 4096;

export interface FlowSink {
  addFlow(command: Command): void;
  addRecorded(trade: RecordedTrade): void;
}

export async function writeFlow(day: RecordedDay, seed: number, sink: FlowSink): Promise<Setup> {
  const { recording, reading, symbol, increment } = day;
  const { signal, onProgress } = reading.watch;
  const [times, prices, sizes] = (['at', 'price', 'size'] as const).map((field) => recording.trades.column(field));
  const rows = recording.kind === 'lobster' ? recording.messages : recording.trades;
  const schedule = scheduleOf(times!, rows.get(0).at, rows.get(rows.length - 1).at);
  // A halt's "price" is -1, 0 or 1.
  const first = prices![0] ?? rows.column('price').find((price) => price > 1)!;
  const { startsAt, opensAt, closesAt } = schedule;
  const setup: Setup = {
    rulebook: increment > CENT ? 'nyse-2000' : 'nyse-2003',
    startsAt,
    opensAt,
    closesAt,
    stocks: [{ symbol, last: onIncrement(first, increment), tick: 'plus', position: 0, increment, open: false }],
  };
  const floor = new FlowBuilder(setup, seed, (command) => sink.addFlow(command));

  function* steps(): Generator<number> {
    yield* recording.kind === 'lobster'
      ? flowFromLobster(floor, recording.messages, recording.firstBook, schedule, () =>
          reading.leaveOut('unknown-order'),
        )
      : flowFromTables(floor, recording.trades, recording.quotes, schedule);
    for (const [row, at] of times!.entries()) {
      sink.addRecorded({ stock: symbol, at, price: prices![row] as Price, qty: sizes![row]! });
      yield 1;
    }
  }

  let count = 0;
  for (const done of steps()) {
    if (count++ % ROWS_BETWEEN_BREATHS !== 0) continue;
    onProgress?.({ stage: 'building', done });
    // Lets the window hear of the progress, and lets a cancel be heard.
    await setImmediate();
    signal?.throwIfAborted();
  }

  return setup;
}

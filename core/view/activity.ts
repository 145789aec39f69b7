// One stock's tape, flow and crowd. They are read from its moments alone, so a saved one can wait until it is shown.
import type { Entry, MarketEvent } from '../exchange/engine/events.ts';
import type { Rulebook } from '../exchange/engine/rulebook.ts';
import type { Stock } from '../exchange/engine/state.ts';
import { signOf } from '../exchange/market/side.ts';
import { MINUTE } from '../exchange/market/time.ts';
import { crowdOf, noteCrowd, restoreCrowd, storeCrowd, type CrowdLog, type StoredCrowd } from './crowd.ts';
import { noteFlow, sideThatCame } from './flow.ts';
import type { FlowStep, TapeRow } from './types.ts';
import { fillWords, nameOf } from './words.ts';

export const CHART_SPAN_MS = 10 * MINUTE;
const TAPE_ROWS = 30;
/** A stock that is never shown must not gather moments without end. */
const MOST_WAITING = 200;

/** Rows and steps are replaced, never changed, so a copy of a list stays as it was. */
interface Parts {
  tape: TapeRow[];
  flow: FlowStep[];
  crowd: CrowdLog;
}

/** Gives the text of `save`. */
export type SavedActivity = () => string;

export class RecentActivity {
  readonly #words: Rulebook['words'];
  #parts: Parts | SavedActivity;
  readonly #waiting: Entry[] = [];

  constructor(words: Rulebook['words'], stock: Stock, saved?: SavedActivity) {
    this.#words = words;
    this.#parts = saved ?? { tape: [], flow: [], crowd: crowdOf(stock) };
  }

  get parts(): Parts {
    if (typeof this.#parts === 'function') {
      const { tape, flow, crowd } = JSON.parse(this.#parts()) as Omit<Parts, 'crowd'> & { crowd: StoredCrowd };
      this.#parts = { tape, flow, crowd: restoreCrowd(crowd) };
      for (const entry of this.#waiting.splice(0)) this.add(entry);
    }
    return this.#parts;
  }

  save(): string {
    const { tape, flow, crowd } = this.parts;
    return JSON.stringify({ tape, flow, crowd: storeCrowd(crowd) });
  }

  add(entry: Entry): void {
    if (typeof this.#parts === 'function' && this.#waiting.length < MOST_WAITING) return void this.#waiting.push(entry);
    const { crowd, flow } = this.parts;
    for (const event of entry.events) {
      this.#noteTape(event, entry);
      // After the tape, which needs the name of a broker whose order this may finish.
      noteCrowd(crowd, event, entry);
      noteFlow(flow, event, entry, CHART_SPAN_MS);
    }
  }

  #noteTape(event: MarketEvent, entry: Entry): void {
    const { tape, crowd } = this.parts;
    if (event.type === 'printed') {
      const { print, price, qty, kind, tick } = event;
      const { at } = entry.command;
      keep(tape, { print, at, price, qty, kind, tick, came: sideThatCame(event, entry), own: 0, parts: [] }, TAPE_ROWS);
    } else if (event.type === 'filled') {
      const index = tape.findIndex(({ print }) => print === event.print);
      const row = tape[index];
      if (row === undefined) return;
      const own = event.from === 'specialist' ? signOf(event.side) * event.shares : 0;
      const broker = event.order === null ? undefined : crowd.orders.get(event.order)?.broker;
      const part = fillWords(event, nameOf(this.#words, event.from, event.order, broker));
      tape[index] = { ...row, own: row.own + own, parts: row.parts.concat(part) };
    }
  }
}

export function keep<T>(newestFirst: T[], item: T, limit: number): void {
  newestFirst.unshift(item);
  if (newestFirst.length > limit) newestFirst.pop();
}

// The recent past that the post shows: the tape, the chart and the notices. The state itself keeps none of it.
import type { Entry, Execution, MarketEvent } from '../exchange/engine/events.ts';
import type { Post } from '../exchange/engine/state.ts';
import { showPrice } from '../exchange/market/price.ts';
import { signOf } from '../exchange/market/side.ts';
import { MINUTE, SECOND } from '../exchange/market/time.ts';
import { noticeFor } from './notices.ts';
import type { ChartPoint, Notice, TapeRow } from './types.ts';
import { fillWords, nameOf } from './words.ts';

export const CHART_SPAN_MS = 10 * MINUTE;
const CHART_STEP_MS = 3 * SECOND;
const TAPE_ROWS = 30;
const NOTICES = 20;
const BROKERS_KEPT = 5000;

interface StockHistory {
  tape: TapeRow[];
  chart: ChartPoint[];
  executions: Map<string, Execution>;
  brokers: Map<string, string>;
}

/** What a history has gathered that the state cannot give back. */
export interface HistorySnapshot {
  notices: Notice[];
  noticed: number;
  stocks: Map<string, Pick<StockHistory, 'tape' | 'chart'>>;
}

export class History {
  readonly notices: Notice[] = [];
  readonly #post: Post;
  readonly #stocks = new Map<string, StockHistory>();
  #noticed = 0;

  /** Starts from the post as it stands, and from the past that led to it if that is known. */
  constructor(post: Post, past?: HistorySnapshot) {
    this.#post = post;
    this.notices.push(...(past?.notices ?? []));
    this.#noticed = past?.noticed ?? 0;
    for (const { symbol, unassigned, orders } of post.stocks.values()) {
      const crowd = [...orders.values()].filter(({ from }) => from === 'crowd');
      this.#stocks.set(symbol, {
        tape: [...(past?.stocks.get(symbol)!.tape ?? [])],
        chart: [...(past?.stocks.get(symbol)!.chart ?? [])],
        executions: new Map(unassigned.map((execution) => [execution.order, execution])),
        brokers: new Map(crowd.map(({ id, broker }) => [id, broker])),
      });
      if (!past) this.#sample(symbol, post.clock);
    }
  }

  past(): HistorySnapshot {
    const stocks = new Map(
      [...this.#stocks].map(([symbol, { tape, chart }]) => [symbol, { tape: [...tape], chart: [...chart] }]),
    );
    return { notices: [...this.notices], noticed: this.#noticed, stocks };
  }

  of(symbol: string): Pick<StockHistory, 'tape' | 'chart'> {
    return this.#stocks.get(symbol)!;
  }

  /** Call it soon after the entry was applied: the chart reads the post as it then stands. */
  add(entry: Entry): void {
    const { stock: symbol, at } = entry.command;
    const history = this.#stocks.get(symbol);
    if (history === undefined || entry.events.length === 0) return;
    const { increment } = this.#post.stocks.get(symbol)!;
    const context = {
      entry,
      at: (price) => showPrice(price, increment),
      execution: (order) => history.executions.get(order),
    } satisfies Parameters<typeof noticeFor>[1];
    for (const event of entry.events) {
      const notice = noticeFor(event, context);
      if (notice) keep(this.notices, { ...notice, id: `${at} ${this.#noticed++}`, at, stock: symbol }, NOTICES);
      this.#record(history, event, at);
    }
    this.#sample(symbol, at);
  }

  #record({ tape, executions, brokers }: StockHistory, event: MarketEvent, at: number): void {
    if (event.type === 'printed') {
      const { print, price, qty, kind, tick } = event;
      keep(tape, { print, at, price, qty, kind, tick, own: 0, parts: [] }, TAPE_ROWS);
    } else if (event.type === 'filled') {
      const index = tape.findIndex(({ print }) => print === event.print);
      const row = tape[index];
      if (row === undefined) return;
      const own = event.from === 'specialist' ? signOf(event.side) * event.shares : 0;
      const broker = event.order === null ? undefined : brokers.get(event.order);
      const part = fillWords(event, nameOf(this.#post.rulebook.words, event.from, event.order, broker));
      // A new row, because a `Past` shares the old one.
      tape[index] = { ...row, own: row.own + own, parts: row.parts.concat(part) };
    } else if (event.type === 'executed') {
      executions.set(event.execution.order, event.execution);
    } else if (event.type === 'assigned') {
      executions.delete(event.order);
    } else if (event.type === 'entered' && event.terms.from === 'crowd') {
      brokers.set(event.terms.id, event.terms.broker);
      if (brokers.size > BROKERS_KEPT) brokers.delete(brokers.keys().next().value!);
    }
  }

  #sample(symbol: string, at: number): void {
    const { chart } = this.#stocks.get(symbol)!;
    const { last, quote, account } = this.#post.stocks.get(symbol)!;
    if (chart.length > 1 && Math.floor(chart.at(-1)!.at / CHART_STEP_MS) === Math.floor(at / CHART_STEP_MS))
      chart.pop();
    chart.push({
      at,
      last,
      bid: quote.buy?.price ?? null,
      offer: quote.sell?.price ?? null,
      position: account.position,
    });
    // One point from before the span is kept, to draw its start from.
    while (chart.length > 1 && chart[1]!.at < at - CHART_SPAN_MS) chart.shift();
  }
}

function keep<T>(newestFirst: T[], item: T, limit: number): void {
  newestFirst.unshift(item);
  if (newestFirst.length > limit) newestFirst.pop();
}

// The recent past that the post shows: the tape, the chart, the crowd and the notices. The state itself keeps none of it.
import type { Entry, MarketEvent } from '../exchange/engine/events.ts';
import type { Post, Stock } from '../exchange/engine/state.ts';
import { signOf } from '../exchange/market/side.ts';
import { MINUTE, SECOND, type Time } from '../exchange/market/time.ts';
import { assignedPosition } from './account.ts';
import { caughtWords, noteMove, type OrderMove } from './caught.ts';
import { copyCrowd, crowdOf, noteCrowd, type CrowdLog } from './crowd.ts';
import { noteFlow, sideThatCame } from './flow.ts';
import {
  forcedShares,
  noticeFor,
  oddLotNotice,
  type NoticeContext,
  type NoticeDraft,
  type PendingSplit,
} from './notices.ts';
import type { ChartPoint, FlowStep, Notice, TapeRow } from './types.ts';
import { fillWords, nameOf } from './words.ts';

export const CHART_SPAN_MS = 10 * MINUTE;
const CHART_STEP_MS = 3 * SECOND;
const TAPE_ROWS = 30;
const NOTICES = 20;
const HEADLINES = 3;

/** Its items are replaced, never changed, so copying the lists makes a snapshot. */
interface StockHistory {
  tape: TapeRow[];
  chart: ChartPoint[];
  flow: FlowStep[];
  crowd: CrowdLog;
  /** Newest first. */
  news: { at: Time; headline: string }[];
  moves: OrderMove[];
  executions: Map<string, PendingSplit>;
}

/** What a history has gathered that the state cannot give back. */
export interface HistorySnapshot {
  notices: Notice[];
  noticed: number;
  hasHadOddLot: boolean;
  stocks: Map<string, StockHistory>;
}

function copyOf({ tape, chart, flow, crowd, news, moves, executions }: StockHistory): StockHistory {
  return {
    tape: [...tape],
    chart: [...chart],
    flow: [...flow],
    crowd: copyCrowd(crowd),
    news: [...news],
    moves: [...moves],
    executions: new Map(executions),
  };
}

function historyOf(stock: Stock): StockHistory {
  const executions = new Map(stock.unassigned.map((execution) => [execution.order, { execution, caught: [] }]));
  return { tape: [], chart: [], flow: [], crowd: crowdOf(stock), news: [], moves: [], executions };
}

export class History {
  readonly notices: Notice[] = [];
  readonly #post: Post;
  readonly #stocks = new Map<string, StockHistory>();
  #noticed = 0;
  #hasHadOddLot: boolean;

  /** Starts from the post as it stands, and from the past that led to it if that is known. */
  constructor(post: Post, past?: HistorySnapshot) {
    this.#post = post;
    this.notices.push(...(past?.notices ?? []));
    this.#noticed = past?.noticed ?? 0;
    this.#hasHadOddLot = past?.hasHadOddLot ?? false;
    for (const [symbol, stock] of post.stocks) {
      this.#stocks.set(symbol, past ? copyOf(past.stocks.get(symbol)!) : historyOf(stock));
      if (!past) this.#sample(symbol, post.clock);
    }
  }

  past(): HistorySnapshot {
    const stocks = new Map([...this.#stocks].map(([symbol, history]) => [symbol, copyOf(history)]));
    return { notices: [...this.notices], noticed: this.#noticed, hasHadOddLot: this.#hasHadOddLot, stocks };
  }

  of(symbol: string): Pick<StockHistory, 'tape' | 'chart' | 'flow' | 'crowd' | 'news'> {
    return this.#stocks.get(symbol)!;
  }

  /** Call it soon after the entry was applied: the chart reads the post as it then stands. */
  add(entry: Entry): void {
    const { stock: symbol, at } = entry.command;
    const history = this.#stocks.get(symbol);
    if (history === undefined || entry.events.length === 0) return;
    const stock = this.#post.stocks.get(symbol)!;
    const context: NoticeContext = { entry, stock, moves: history.moves, splits: history.executions };
    for (const event of entry.events) {
      this.#tell(noticeFor(event, context), entry);
      if (
        !this.#hasHadOddLot &&
        event.type === 'filled' &&
        event.from === 'specialist' &&
        event.shares % stock.lot > 0
      ) {
        this.#hasHadOddLot = true;
        this.#tell(oddLotNotice(event, stock), entry);
      }
      this.#record(history, event, entry);
      // After the tape, which needs the name of a broker whose order this may finish.
      noteCrowd(history.crowd, event, entry);
      noteFlow(history.flow, event, entry, CHART_SPAN_MS);
      noteMove(history.moves, event, at);
    }
    this.#sample(symbol, at);
  }

  #tell(notice: NoticeDraft | null, { command: { at, stock } }: Entry): void {
    if (notice) keep(this.notices, { ...notice, id: `${at} ${this.#noticed++}`, at, stock }, NOTICES);
  }

  #record({ tape, executions, crowd, news, moves }: StockHistory, event: MarketEvent, entry: Entry): void {
    const { at } = entry.command;
    if (event.type === 'printed') {
      const { print, price, qty, kind, tick } = event;
      keep(tape, { print, at, price, qty, kind, tick, came: sideThatCame(event, entry), own: 0, parts: [] }, TAPE_ROWS);
    } else if (event.type === 'filled') {
      const index = tape.findIndex(({ print }) => print === event.print);
      const row = tape[index];
      if (row === undefined) return;
      const own = event.from === 'specialist' ? signOf(event.side) * event.shares : 0;
      const broker = event.order === null ? undefined : crowd.orders.get(event.order)?.broker;
      const part = fillWords(event, nameOf(this.#post.rulebook.words, event.from, event.order, broker));
      tape[index] = { ...row, own: row.own + own, parts: row.parts.concat(part) };
    } else if (event.type === 'executed') {
      const { execution } = event;
      const caught = caughtWords(moves, execution.absent, forcedShares(execution.model), at);
      executions.set(execution.order, { execution, caught });
    } else if (event.type === 'assigned') {
      executions.delete(event.order);
    } else if (event.type === 'news') {
      keep(news, { at, headline: event.headline }, HEADLINES);
    }
  }

  #sample(symbol: string, at: number): void {
    const { chart } = this.#stocks.get(symbol)!;
    const stock = this.#post.stocks.get(symbol)!;
    const { last, quote, away } = stock;
    if (chart.length > 1 && Math.floor(chart.at(-1)!.at / CHART_STEP_MS) === Math.floor(at / CHART_STEP_MS))
      chart.pop();
    chart.push({
      at,
      last,
      bid: quote.buy?.price ?? null,
      offer: quote.sell?.price ?? null,
      awayBid: away.buy?.price ?? null,
      awayOffer: away.sell?.price ?? null,
      position: assignedPosition(stock),
    });
    // One point from before the span is kept, to draw its start from.
    while (chart.length > 1 && chart[1]!.at < at - CHART_SPAN_MS) chart.shift();
  }
}

function keep<T>(newestFirst: T[], item: T, limit: number): void {
  newestFirst.unshift(item);
  if (newestFirst.length > limit) newestFirst.pop();
}

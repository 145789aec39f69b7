import { showMoney, showShares } from '../exchange/market/money.ts';
import { SECOND, type Time } from '../exchange/market/time.ts';
import type { ScanPoint, Watcher } from './journal-scan.ts';

/** A moment behind a figure. */
export interface Highlight {
  seq: number;
  at: Time;
  stock: string;
  text: string;
}

export type Unit = 'percent' | 'seconds' | 'count' | 'cents' | 'dollars';

export interface Figure {
  /** Stable: `report --json` and docs/scorecard.md use it. */
  id: string;
  name: string;
  meaning: string;
  unit: Unit;
  /** Null when there was nothing to measure. */
  value: number | null;
  /** What it was worked out from: "12 of 14". */
  basis?: string;
  better?: 'higher' | 'lower';
  /** It breaks down the figure above it, and is not shown when it is nothing. */
  isPart?: boolean;
  /** The id of the rulebook entry behind it. */
  rule?: string;
  /** The weightiest moments behind it, first. */
  marks: Highlight[];
}

/** Whose day it is. On the model specialist's, the clerk's work is the trader's own. */
export type Performer = 'user' | 'model';

export interface Meter extends Watcher {
  group: string;
  figures: (trader: Performer) => Figure[];
}

export const MARKS_KEPT = 40;

/** Keeps the weightiest moments, the earliest among equals. Words are made only for those that are kept. */
export class Highlights {
  count = 0;
  readonly #kept: { weight: number; mark: Highlight }[] = [];

  add({ seq, at, stock }: ScanPoint, weight: number, text: () => string): void {
    this.count++;
    if (this.#kept.length === MARKS_KEPT && weight <= this.#kept.at(-1)!.weight) return;
    const index = this.#kept.findLastIndex((each) => each.weight >= weight) + 1;
    this.#kept.splice(index, 0, { weight, mark: { seq, at, stock: stock.symbol, text: text() } });
    this.#kept.length = Math.min(this.#kept.length, MARKS_KEPT);
  }

  get list(): Highlight[] {
    return this.#kept.map(({ mark }) => mark);
  }
}

/** Waits, and their mean. */
export class Waits {
  readonly marks = new Highlights();
  #totalMs = 0;

  add(point: ScanPoint, ms: number, what: () => string): void {
    this.#totalMs += ms;
    this.marks.add(point, ms, () => `${what()} after ${showSpan(ms)}`);
  }

  get measure(): Pick<Figure, 'unit' | 'value' | 'basis' | 'better' | 'marks'> {
    const { count, list } = this.marks;
    const value = count === 0 ? null : rounded(this.#totalMs / count / SECOND);
    return { unit: 'seconds', value, basis: `mean of ${showShares(count)}`, better: 'lower', marks: list };
  }
}

/** Stretches of time in which something held, in each of several places at once. */
export class Intervals {
  readonly #marks = new Highlights();
  readonly #open = new Map<string, ScanPoint>();
  readonly #words: (place: string) => string;
  #totalMs = 0;

  constructor(words: (place: string) => string = () => '') {
    this.#words = words;
  }

  set(point: ScanPoint, holds: boolean, place: string = point.stock.symbol): void {
    const began = this.#open.get(place);
    if (holds && !began) this.#open.set(place, point);
    else if (!holds && began) this.#end(place, began, point.at);
  }

  /** Ends those that still hold. */
  until(now: Time): { ms: number; marks: Highlight[] } {
    for (const [place, began] of this.#open) this.#end(place, began, now);
    return { ms: this.#totalMs, marks: this.#marks.list };
  }

  #end(place: string, began: ScanPoint, at: Time): void {
    const ms = at - began.at;
    this.#open.delete(place);
    this.#totalMs += ms;
    if (ms > 0) this.#marks.add(began, ms, () => `${this.#words(place)} for ${showSpan(ms)}`);
  }
}

/** A share as a figure's value and basis. */
export function share(part: number, whole: number, units = ''): Pick<Figure, 'unit' | 'value' | 'basis'> {
  return { ...percent(part, whole), basis: `${showShares(part)} of ${showShares(whole)} ${units}`.trim() };
}

/** No total is given: summed over stocks and sides, it could be longer than the day. */
export function shareOfTime(ms: number, wholeMs: number): Pick<Figure, 'unit' | 'value' | 'basis'> {
  return { ...percent(ms, wholeMs), basis: 'of trading time' };
}

/** The share of the time that is left when `lapseMs` is taken out. */
export function shareOfTimeBut(lapseMs: number, wholeMs: number): Pick<Figure, 'unit' | 'value' | 'basis'> {
  return shareOfTime(wholeMs - lapseMs, wholeMs);
}

function percent(part: number, whole: number): Pick<Figure, 'unit' | 'value'> {
  if (whole === 0) return { unit: 'percent', value: null };
  return { unit: 'percent', value: Math.min(rounded((100 * part) / whole), part < whole ? 99.99 : Infinity) };
}

export function rounded(value: number): number {
  return Math.round(value * 100) / 100;
}

/** `4.2 s`, `3 min 10 s` or `6 h 30 min` */
export function showSpan(ms: number): string {
  const seconds = Math.round(ms / SECOND);
  if (seconds < 60) return `${(ms / SECOND).toFixed(1)} s`;
  const minutes = Math.floor(seconds / 60);
  return minutes < 60 ? `${minutes} min ${seconds % 60} s` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

export function showValue(unit: Unit, value: number | null): string {
  if (value === null) return 'none';
  if (unit === 'dollars') return showMoney(value);
  if (unit === 'count') return showShares(value);
  if (unit === 'percent' && value > 0 && value < 0.05) return '<0.1%';
  // One slip in thousands must not round to a perfect 100.
  const shown = (unit === 'percent' && value < 100 ? Math.min(value, 99.9) : value).toFixed(1);
  return `${shown}${{ percent: '%', seconds: ' s', cents: '¢' }[unit]}`;
}

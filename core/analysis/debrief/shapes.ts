// Charts as plain SVG shapes. The screen turns them into elements and the report into markup, so both draw alike.
// Colours are the theme's variables, which the report defines too.
import { showShares } from '../../exchange/market/money.ts';
import { CENT } from '../../exchange/market/price.ts';

export type Attributes = Record<string, string | number>;

export interface Shape {
  tag: 'path' | 'rect' | 'circle' | 'text';
  /** By their names in SVG. */
  attributes: Attributes;
  text?: string;
  /** Shown under the pointer. */
  tip?: string;
}

export interface Size {
  width: number;
  height: number;
}

export interface Drawing extends Size {
  /** The chart in words, for those who cannot see it. */
  label: string;
  shapes: Shape[];
}

export interface LegendEntry {
  name: string;
  swatch: Drawing;
}

export type Point = readonly [x: number, y: number];
export type Scale = (value: number) => number;

export const GRID: Attributes = { stroke: 'var(--line)' };
export const AXIS: Attributes = { stroke: 'var(--line-strong)' };

export function scale([low, high]: readonly [number, number], from: number, to: number): Scale {
  return (value) => Math.round(10 * (from + ((to - from) * (value - low)) / (high - low || 1))) / 10;
}

export function pathThrough(points: readonly Point[]): string {
  return points.map(([x, y], index) => `${index === 0 ? 'M' : 'L'}${x.toFixed(1)} ${y.toFixed(1)}`).join('');
}

export function line(points: readonly Point[], look: Attributes): Shape {
  return { tag: 'path', attributes: { d: pathThrough(points), fill: 'none', 'stroke-linejoin': 'round', ...look } };
}

export function area(points: readonly Point[], look: Attributes): Shape {
  return { tag: 'path', attributes: { d: `${pathThrough(points)}Z`, ...look } };
}

/** `y` is the middle of the letters. */
export function caption([x, y]: Point, text: string, look: Attributes = {}): Shape {
  return { tag: 'text', text, attributes: { x, y: y + 4, 'font-size': 11, fill: 'var(--muted)', ...look } };
}

/** Round prices within a range, at most about `count` of them, in multiples of `least`. */
export function priceTicks([low, high]: readonly [number, number], count: number, least: number): number[] {
  const wanted = Math.max(1, (high - low) / count / least);
  const power = 10 ** Math.floor(Math.log10(wanted));
  const inDecimal = power * [1, 2, 5, 10].find((each) => each * power >= wanted)!;
  // Sixteenths are round in halves, quarters and eighths.
  const step = least * (least % CENT === 0 ? inDecimal : 2 ** Math.ceil(Math.log2(wanted)));
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_none, index) => (first + index) * step + 0);
}

/** `+$1,235`, `−$413` or `$0` */
export function showGain(dollars: number | string): string {
  const whole = Math.round(Math.abs(Number(dollars)));
  return `${whole === 0 ? '' : Number(dollars) < 0 ? '−' : '+'}$${showShares(whole)}`;
}

import { sum } from '../../analysis/grade/series.ts';
import { PARTS, type Grade } from '../../analysis/grade/types.ts';
import { PART_NAMES } from '../../analysis/grade/words.ts';

export const GRADE_COLUMNS: readonly { id: keyof Grade; name: string }[] = [
  { id: 'total', name: 'Grade' },
  ...PARTS.map((id) => ({ id, name: PART_NAMES[id] })),
];

export interface Spread {
  mean: number;
  /** The standard deviation of the class itself, which is no sample. */
  deviation: number;
  least: number;
  most: number;
}

/** Of the values that there are; null if there is none. */
export function spreadOf(all: readonly (number | null | undefined)[]): Spread | null {
  const values = all.filter((value) => typeof value === 'number');
  if (values.length === 0) return null;
  const mean = sum(values) / values.length;
  const deviation = Math.sqrt(sum(values.map((value) => (value - mean) ** 2)) / values.length);
  return { mean, deviation, least: Math.min(...values), most: Math.max(...values) };
}

export function tenths(value: number): number {
  return Math.round(10 * value) / 10;
}

export function meanGrade(grades: readonly Grade[]): Grade | null {
  if (grades.length === 0) return null;
  const mean = (part: keyof Grade): number => tenths(spreadOf(grades.map((grade) => grade[part]))!.mean);
  return { total: mean('total'), rules: mean('rules'), market: mean('market'), money: mean('money') };
}

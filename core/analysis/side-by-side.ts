import { showValue, type Figure } from './figure.ts';
import type { Scorecard } from './scorecard.ts';

export interface Cell extends Pick<Figure, 'value' | 'marks'> {
  text: string;
  basis: string;
  /** It beats the other run's. */
  isBetter: boolean;
}

export interface FigureRow extends Pick<Figure, 'id' | 'name' | 'meaning' | 'unit' | 'isPart' | 'rule'> {
  /** Null where a run's rulebook has no such figure. */
  cells: (Cell | null)[];
}

export interface Group {
  name: string;
  rows: FigureRow[];
}

/** Scorecards as the columns of one table. */
export function sideBySide(cards: readonly Scorecard[]): Group[] {
  const groups = new Map<string, FigureRow[]>();
  const seen = new Set<string>();
  const fullestFirst = cards.toSorted((a, b) => b.figures.length - a.figures.length);
  for (const { group, id, name, meaning, unit, isPart, rule } of fullestFirst.flatMap(({ figures }) => figures)) {
    if (seen.has(id)) continue;
    seen.add(id);
    const figures = cards.map((card) => card.figures.find((figure) => figure.id === id));
    if (isPart && figures.every((figure) => !figure?.value)) continue;
    const cells = figures.map((figure) => (figure ? cellOf(figure, figures) : null));
    groups.set(group, [...(groups.get(group) ?? []), { id, name, meaning, unit, isPart, rule, cells }]);
  }
  return [...groups].map(([name, rows]) => ({ name, rows }));
}

function cellOf({ unit, value, basis = '', better, marks }: Figure, all: readonly (Figure | undefined)[]): Cell {
  const text = showValue(unit, value);
  const beats = (other: number | null = null): boolean =>
    value !== null && other !== null && showValue(unit, other) !== text && value > other === (better === 'higher');
  const isBetter = better !== undefined && all.some((other) => beats(other?.value));
  return { value, text, basis: value === null ? '' : basis, marks, isBetter };
}

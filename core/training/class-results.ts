// A class's days as one table.
import type { Unit } from '../analysis/figure.ts';
import { figureOf, type Scorecard } from '../analysis/scorecard.ts';
import type { DayInfo } from '../simulation/day-info.ts';

export const CLASS_COLUMNS: readonly { id: string; name: string; unit: Unit }[] = [
  { id: 'score', name: 'Score', unit: 'count' },
  { id: 'decisions', name: 'Decisions', unit: 'count' },
  { id: 'splits-right', name: 'Splits right', unit: 'percent' },
  { id: 'time-to-assign', name: 'Time to assign', unit: 'seconds' },
  { id: 'stale', name: 'Quote stale', unit: 'percent' },
  { id: 'citations', name: 'Citations', unit: 'count' },
  { id: 'fines', name: 'Fines', unit: 'dollars' },
  { id: 'profit', name: 'P&L', unit: 'dollars' },
];

export interface GradedDay {
  info: DayInfo;
  card: Scorecard;
  isFinished: boolean;
  /** The clerk or the coach's answers were used. */
  wasHelped: boolean;
  /** Hashes: of its setup and incoming orders, and of its whole journal. */
  paper: string;
  journal: string;
}

/** A file that was handed in, or why it could not be graded. */
export type HandedIn = { file: string } & ({ day: GradedDay } | { trouble: string });

export interface ClassResult {
  file: string;
  trainee: string | null;
  title: string | null;
  /** In the order of `CLASS_COLUMNS`. */
  values: (number | null)[];
  remarks: string[];
}

function valuesOf(card: Scorecard): (number | null)[] {
  const own: Record<string, number | null> = { score: card.score, decisions: card.tally.decisions };
  return CLASS_COLUMNS.map(({ id }) => own[id] ?? figureOf(card, id)?.value ?? null);
}

/** By trainee, with whatever makes a row unlike the others said beside it. */
export function classResults(files: readonly HandedIn[]): ClassResult[] {
  const graded = files.filter((each) => 'day' in each);
  const takers = (paper: string): number => graded.filter(({ day }) => day.paper === paper).length;
  const [usual] = graded.map(({ day }) => day.paper).sort((a, b) => takers(b) - takers(a));
  const rows = files.map((each): ClassResult => {
    const { file } = each;
    if ('trouble' in each) {
      return { file, trainee: null, title: null, values: CLASS_COLUMNS.map(() => null), remarks: [each.trouble] };
    }
    const { info, card, isFinished, wasHelped, paper, journal } = each.day;
    const twin = graded.find((other) => other !== each && other.day.journal === journal);
    const remarks = [
      !isFinished && (card.tally.events === 0 ? 'Not started' : 'Unfinished'),
      !info.exam && 'Not an exam',
      info.branch && 'Taken over from a replay',
      wasHelped && (card.trader === 'model' ? 'Traded by the model' : 'Used the clerk or the answers'),
      paper !== usual && 'A different day from the rest',
      twin && card.tally.events > 0 && `Identical to ${twin.file}`,
    ].filter((remark) => typeof remark === 'string');
    return { file, trainee: info.trainee ?? null, title: info.title, values: valuesOf(card), remarks };
  });
  return rows.sort(
    (a, b) => Number(!a.trainee) - Number(!b.trainee) || (a.trainee ?? '').localeCompare(b.trainee ?? ''),
  );
}

/** With a heading row, for CSV. */
export function classRows(results: readonly ClassResult[]): (string | number | null)[][] {
  const headings = CLASS_COLUMNS.map(({ name, unit }) => (unit === 'count' ? name : `${name} (${unit})`));
  return [
    ['Trainee', 'File', 'Day', ...headings, 'Remarks'],
    ...results.map(({ trainee, file, title, values, remarks }) => [
      trainee,
      file,
      title,
      ...values,
      remarks.join('; '),
    ]),
  ];
}

// The class's tables with a heading row, for CSV.
import type { Grade } from '../../analysis/grade/types.ts';
import type { Value } from '../../analysis/tables.ts';
import { CLASS_COLUMNS, type HandedIn } from './handed-in.ts';
import { classResults, classView, type ClassResult, type ClassView } from './results.ts';
import { GRADE_COLUMNS } from './spread.ts';

export function classRows(files: readonly HandedIn[], by: 'file' | 'trainee'): Value[][] {
  return by === 'file' ? fileRows(classResults(files)) : traineeRows(classView(files));
}

/** A row for each file. The columns up to Remarks were released, and keep their places. */
function fileRows(results: readonly ClassResult[]): Value[][] {
  const headings = CLASS_COLUMNS.map(({ name, unit }) => (unit === 'count' ? name : `${name} (${unit})`));
  const grades = GRADE_COLUMNS.map(({ name }) => name);
  return [
    [
      'Trainee',
      'File',
      'Day',
      ...headings,
      'Remarks',
      ...grades,
      'Net (dollars)',
      'Help',
      "Model's grade",
      "Model's net (dollars)",
    ],
    ...results.map(({ trainee, file, title, marks, model, help, remarks }) => [
      trainee,
      file,
      title,
      ...(marks?.values ?? CLASS_COLUMNS.map(() => null)),
      remarks.join('; '),
      ...gradeCells(marks?.grade),
      marks?.net ?? null,
      help,
      model?.grade.total ?? null,
      model?.net ?? null,
    ]),
  ];
}

/** A row for each trainee, with a column for each day. A day that was not finished is left empty. */
function traineeRows({ days, trainees }: ClassView): Value[][] {
  return [
    ['Trainee', ...GRADE_COLUMNS.map(({ name }) => name), 'Days finished', 'Help', ...days.map(({ title }) => title)],
    ...trainees.map(({ trainee, grade, finished, help, days: own }) => [
      trainee,
      ...gradeCells(grade),
      finished,
      help.join('; '),
      ...own.map((day) => (day?.counts ? day.total : null)),
    ]),
  ];
}

function gradeCells(grade: Grade | null | undefined): Value[] {
  return GRADE_COLUMNS.map(({ id }) => grade?.[id] ?? null);
}

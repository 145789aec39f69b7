import type { ReactNode } from 'react';
import type { Grade } from '../../core/analysis/grade/types.ts';
import type { ClassView, TraineeResult } from '../../core/training/class/results.ts';
import { GRADE_COLUMNS } from '../../core/training/class/spread.ts';
import { openHandedIn } from './class-actions.ts';
import { showMark, SortedTable, type Column } from './SortedTable.tsx';

/** Each trainee's mean over the days, and the grade of each day. */
export function TraineesTable({
  view: { days, trainees },
  model,
}: {
  view: ClassView;
  model: Grade | null;
}): ReactNode {
  const columns: Column<TraineeResult>[] = [
    {
      id: 'trainee',
      name: 'Trainee',
      value: ({ trainee }) => trainee,
      cell: ({ trainee, finished }) => (
        <>
          <p className="clip">{trainee}</p>
          {finished < days.length && (
            <p className="small warn">
              Finished {finished} of {days.length}
            </p>
          )}
        </>
      ),
    },
    ...GRADE_COLUMNS.map(({ id, name }): Column<TraineeResult> => ({
      id,
      name,
      value: ({ grade }) => grade?.[id],
      figure: { show: (value) => value.toFixed(1), model: model?.[id] },
    })),
    { id: 'help', name: 'Help', value: ({ help }) => help.join('; ') || null },
    ...days.map(({ paper, title, model: own }, index): Column<TraineeResult> => ({
      id: paper,
      name: title,
      value: (row) => (row.days[index]?.counts ? row.days[index].total : null),
      cell: ({ trainee, days: { [index]: day } }) =>
        day?.counts ? (
          <button
            type="button"
            className="link"
            title={`Debrief of ${trainee} on ${title}`}
            onClick={() => openHandedIn(day.id, 'scorecard')}
          >
            {day.total}
          </button>
        ) : (
          <span className="muted">{day ? 'unfinished' : '–'}</span>
        ),
      figure: { show: showMark, model: own?.grade.total },
    })),
  ];
  return (
    <SortedTable label="Results of all the days" columns={columns} rows={trainees} keyOf={({ trainee }) => trainee} />
  );
}

import { randomUUID } from 'node:crypto';
import type { Run } from '../../core/analysis/run.ts';
import { BadInput } from '../../core/bad-input.ts';
import { UPLOAD_PIECE_BYTES } from '../../core/protocol/app.ts';
import type { REVIEW_REQUESTS, RunId } from '../../core/protocol/review.ts';
import type { DayFile } from '../../db/day/day-file.ts';
import { modelsRun, savedRun } from '../../db/day/runs.ts';
import { makingFile } from '../../db/export/file.ts';
import { inSlices, type HostContext, type Service } from './service.ts';

/** Enough to go to and fro between a scorecard, a comparison and their moments without measuring again. */
const RUNS_KEPT = 8;

export function reviewService({ library }: HostContext): Service<typeof REVIEW_REQUESTS> {
  const runs = new Map<string, Run>();
  /** What is left to take of each file. */
  const files = new Map<string, Buffer>();

  function* measuring(day: DayFile, { day: id, model }: RunId): Generator<void, Run> {
    const key = JSON.stringify([id, model, day.value('flow'), day.head.hash, day.clock]);
    const { card, timeline } = runs.get(key) ?? (yield* model === null ? savedRun(day) : modelsRun(day, model));
    runs.delete(key);
    runs.set(key, { card, timeline });
    if (runs.size > RUNS_KEPT) runs.delete(runs.keys().next().value!);
    return { card, timeline };
  }

  return {
    handlers: {
      'review.run': (id) =>
        inSlices(
          library.reading(id.day, function* (day) {
            const { info, setup, isFinished } = day;
            return { id, info, setup, isFinished, run: yield* measuring(day, id) };
          }),
        ),
      'review.file': ({ day: id, kind }) => {
        const file = randomUUID();
        return inSlices(
          library.reading(id, function* (day) {
            files.set(file, yield* makingFile(day, kind));
            return { file, info: day.info };
          }),
        );
      },
      'review.piece': ({ file }) => {
        const left = files.get(file);
        if (left === undefined) throw new BadInput('That file is no longer here. Save it again.');
        if (left.length === 0) files.delete(file);
        else files.set(file, left.subarray(UPLOAD_PIECE_BYTES));
        return left.length === 0 ? null : left.subarray(0, UPLOAD_PIECE_BYTES).toString('base64');
      },
    },
    pause: () => files.clear(),
  };
}

import type { ReactNode } from 'react';
import { helpLine, PART_MEANINGS, sentencesOf, toneOf } from '../../core/analysis/debrief/wording.ts';
import { PARTS } from '../../core/analysis/grade/types.ts';
import { PART_NAMES } from '../../core/analysis/grade/words.ts';
import type { DayDebrief } from '../../core/protocol/review.ts';

/** The total, its parts and the sentences, beside the model's. */
export function GradeCard({ info, debrief }: Pick<DayDebrief, 'info' | 'debrief'>): ReactNode {
  const { grade, model, isFinished } = debrief;
  const sentences = sentencesOf(info, debrief);
  return (
    <section className="card grade-card" aria-label="Grade">
      <div className="grade-total">
        <h2>{isFinished ? 'Grade' : 'So far'}</h2>
        <b className={toneOf(grade.total, model.total)}>{grade.total}</b>
        <span className="small muted">the model {model.total}</span>
      </div>
      <dl className="grade-parts">
        {PARTS.map((part) => (
          <div key={part} title={PART_MEANINGS[part]}>
            <dt>{PART_NAMES[part]}</dt>
            <dd>
              <span className={`grade-bar ${toneOf(grade[part], model[part])}`} aria-hidden>
                <span style={{ width: `${grade[part]}%` }} />
                <i style={{ left: `${model[part]}%` }} />
              </span>
              <b className="number">{grade[part]}</b> <span className="small muted">model {model[part]}</span>
            </dd>
          </div>
        ))}
      </dl>
      <div className="stack tight grade-words">
        <p>
          {sentences.map((sentence) => (
            <span key={sentence}>{sentence} </span>
          ))}
        </p>
        <p className="small muted">
          <span className="badge">Help</span> {helpLine(info, debrief)}
        </p>
      </div>
    </section>
  );
}

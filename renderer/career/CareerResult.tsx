import { useState, type ReactNode } from 'react';
import type { CareerCard } from '../../core/protocol/career.ts';
import { useRequest } from '../state/use-request.ts';
import { Button } from '../ui/Button.tsx';
import { BriefDialog } from './Brief.tsx';
import { MarksTable } from './MarksTable.tsx';
import { nameOf } from './words.ts';

import './career.css';

/** A career day's goal, pass marks and result, and the way on. Nothing for any other day. */
export function CareerResult({ day }: { day: string }): ReactNode {
  const { answer } = useRequest('career.result', { day });
  const [briefed, setBriefed] = useState<CareerCard | null>(null);
  if (!answer) return null;
  const { card, result, next } = answer;
  const isPassed = result?.isPassed ?? false;
  const [verdict, look] =
    result === null ? ['Not over yet', ''] : isPassed ? ['Passed', 'good'] : ['Not passed', 'bad'];
  return (
    <section className="card career-result" aria-label="Career">
      <div className="stack tight">
        <div className="row">
          <h2 className="clip">{nameOf(card)}</h2>
          <span className={`badge ${look}`}>{verdict}</span>
          {card.best && <span className="small muted number">Best total {card.best.figures.total}</span>}
        </div>
        <p>
          <b>Goal.</b> {card.day.goal}
        </p>
        {result && card.day.debrief && <p className="small muted career-prose">{card.day.debrief}</p>}
        {result && result.bars.length > 0 && <p className="callout warn">{result.bars.join(' ')} It cannot pass.</p>}
      </div>
      <div className="stack">
        <MarksTable marks={card.day.marks} result={result} heading="This day" />
        <div className="row wrap">
          {next && card.best?.isPassed && (
            <Button look="primary" onClick={() => setBriefed(next)}>
              Next: {next.day.title}
            </Button>
          )}
          <Button look={card.best?.isPassed ? undefined : 'primary'} onClick={() => setBriefed(card)}>
            {result === null ? 'Back to the brief' : 'Work this day again'}
          </Button>
        </div>
      </div>
      {briefed && <BriefDialog card={briefed} onClose={() => setBriefed(null)} />}
    </section>
  );
}

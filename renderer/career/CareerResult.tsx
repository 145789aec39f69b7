import { useState, type ReactNode } from 'react';
import { useRequest } from '../state/use-request.ts';
import { Button } from '../ui/Button.tsx';
import { useKeys } from '../ui/use-keys.ts';
import { BriefDialog } from './Brief.tsx';
import { MarksTable } from './MarksTable.tsx';
import { nameOf } from './words.ts';

import './career.css';

/** A career day's goal, pass marks and result, and the way on. Nothing for any other day. */
export function CareerResult({ day }: { day: string }): ReactNode {
  const { answer } = useRequest('career.result', { day });
  const [isBriefed, setIsBriefed] = useState(false);
  const next = answer?.card.best?.isPassed ? answer.next : null;
  const brief = (): void => setIsBriefed(true);
  useKeys({ n: next !== null && brief });
  if (!answer) return null;
  const { card, result } = answer;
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
      <MarksTable marks={card.day.marks} result={result} heading="This day" />
      {next && (
        <Button look="primary" shortcut="N" title={nameOf(next)} onClick={brief}>
          The next day
        </Button>
      )}
      {next && isBriefed && <BriefDialog card={next} onClose={() => setIsBriefed(false)} />}
    </section>
  );
}

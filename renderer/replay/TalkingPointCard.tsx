import { useState, type ReactNode } from 'react';
import { showTime } from '../../core/exchange/market/time.ts';
import type { TalkingPoint } from '../../core/training/class/talk.ts';
import { Button } from '../ui/Button.tsx';
import { useKeys } from '../ui/use-keys.ts';

/** It names no trainee, and holds the answer back until the room has had its say. */
export function TalkingPointCard({ point: { example, days, of } }: { point: TalkingPoint }): ReactNode {
  const [isAnswered, setIsAnswered] = useState(false);
  const toggle = (): void => setIsAnswered(!isAnswered);
  useKeys({ r: toggle });
  return (
    <article className="notice talking-point" aria-label="What to talk about">
      <h3>{example.title}</h3>
      <p className="muted">
        {example.stock} at {showTime(example.at)}, on {days} of {of} {of === 1 ? 'day' : 'days'}
      </p>
      <p>{isAnswered ? example.text : 'This is the post just before. What would you do?'}</p>
      {isAnswered && (
        <p className="callout">
          {example.model} {example.why}
        </p>
      )}
      <div>
        <Button shortcut="R" aria-expanded={isAnswered} onClick={toggle}>
          {isAnswered ? 'Hide' : 'Reveal'} the answer
        </Button>
      </div>
    </article>
  );
}

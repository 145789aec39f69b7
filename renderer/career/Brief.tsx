import { useState, type ReactNode } from 'react';
import type { CareerCard } from '../../core/protocol/career.ts';
import { request } from '../shell/host.ts';
import { attempt } from '../state/app-store.ts';
import { openDay } from '../state/play-store.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { MarksTable } from './MarksTable.tsx';
import { nameOf, paceWords, termsOf } from './words.ts';
import './career.css';

async function begin(id: string): Promise<void> {
  const day = await request('career.start', { id });
  await openDay(day);
  await request('play.clock', { day, to: 'run' });
}

/** All that the trainee should know before a day, and the way to start it. */
export function Brief({ card }: { card: CareerCard }): ReactNode {
  const { day, best, unfinished } = card;
  const [isMaking, setIsMaking] = useState(false);

  function start(): void {
    if (isMaking) return;
    setIsMaking(true);
    attempt(begin(card.id).finally(() => setIsMaking(false)));
  }

  return (
    <>
      <p className="small muted">{termsOf(day)}</p>
      <p className="career-prose">{day.brief}</p>
      <p className="callout">
        <b>Goal.</b> {day.goal}
      </p>
      <MarksTable marks={day.marks} result={best} heading="Your best" />
      <p className="small muted">
        Scores are out of 100, and measured against the model specialist on the same day. {paceWords(day.pace)}
      </p>
      <div className="row">
        {unfinished && (
          <Button look="primary" ref={focusedInDialog} onClick={() => attempt(openDay(unfinished))}>
            Go on with it
          </Button>
        )}
        <Button look={unfinished ? undefined : 'primary'} ref={focusedInDialog} onClick={start}>
          {isMaking ? 'Making the day…' : unfinished ? 'Start it afresh' : 'Take the post'}
        </Button>
      </div>
    </>
  );
}

/** A dialog gives the focus to this attribute, which React's own prop does not set. */
function focusedInDialog(button: HTMLButtonElement | null): void {
  if (button?.closest('dialog')) button.setAttribute('autofocus', '');
}

export function BriefDialog({ card, onClose }: { card: CareerCard; onClose: () => void }): ReactNode {
  return (
    <Dialog title={nameOf(card)} onClose={onClose}>
      <Brief card={card} />
    </Dialog>
  );
}

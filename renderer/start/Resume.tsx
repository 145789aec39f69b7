import type { ReactNode } from 'react';
import { showTime } from '../../core/exchange/market/time.ts';
import { attempt } from '../state/app-store.ts';
import { openDay } from '../state/play-store.ts';
import { useRequest } from '../state/use-request.ts';
import { Button } from '../ui/Button.tsx';

const LISTED = 4;

export function Resume(): ReactNode {
  const { answer: cards, error } = useRequest('library.list', {});
  const unfinished = (cards ?? []).flatMap(({ id, day }) => (day && !day.isFinished ? { id, ...day } : []));
  return (
    <section className="card stack" aria-labelledby="resume">
      <h2 id="resume">Go on with a day</h2>
      {error && <p className="callout bad">{error}</p>}
      {cards && unfinished.length === 0 && (
        <p className="muted">A day that you leave before its close waits here, just as it stood.</p>
      )}
      {unfinished.slice(0, LISTED).map(({ id, info, setup, tally }) => (
        <div key={id} className="row">
          <div className="spacer clip">
            <p className="clip">{info.title}</p>
            <p className="small muted clip">
              {tally.events === 0 ? 'Not started' : `At ${showTime(tally.clock)}`} ·{' '}
              {setup.stocks.map(({ symbol }) => symbol).join(', ')}
            </p>
          </div>
          <Button aria-label={`Resume ${info.title}`} onClick={() => attempt(openDay(id))}>
            Resume
          </Button>
        </div>
      ))}
    </section>
  );
}

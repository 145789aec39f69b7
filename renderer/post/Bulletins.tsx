import type { ReactNode } from 'react';
import { showTime } from '../../core/exchange/market/time.ts';
import type { PostView } from '../../core/view/types.ts';
import { showCountdown } from '../ui/figures.ts';

import './bulletins.css';

/** Halts and news. It takes no focus and stands clear of the ticket, so typing goes on undisturbed. */
export function Bulletins({ view: { bulletins, now } }: { view: PostView }): ReactNode {
  return (
    <section className="bulletins" aria-label="News and halts" aria-live="polite">
      {bulletins.map(({ stock, at, headlines, halt }, index) => (
        <div key={`${stock} ${at}`} className={`bulletin ${halt ? 'halt' : ''} ${index > 0 ? 'older' : ''}`}>
          <p className="row">
            <b className="spacer clip">{halt ? `${stock} is halted` : `News: ${stock}`}</b>
            <span aria-live="off">
              {halt === null || halt.reopensAt === null
                ? showTime(at)
                : halt.reopensAt > now
                  ? `may reopen in ${showCountdown(halt.reopensAt, now)}`
                  : 'may reopen now'}
            </span>
          </p>
          {[...new Set(headlines)].map((headline) => (
            <p key={headline} className="bulletin-headline" title={headline}>
              {headline}
            </p>
          ))}
        </div>
      ))}
    </section>
  );
}

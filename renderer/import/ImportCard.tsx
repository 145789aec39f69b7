import type { ReactNode } from 'react';
import { go } from '../state/app-store.ts';
import { Button } from '../ui/Button.tsx';

/** The way in from the start screen. */
export function ImportCard(): ReactNode {
  return (
    <section className="card row" aria-labelledby="real-day">
      <div className="spacer">
        <h2 id="real-day">Trade a real day</h2>
        <p className="small muted">From LOBSTER, TAQ, trades or bars.</p>
      </div>
      <Button onClick={() => go({ name: 'import' })}>Import a day…</Button>
    </section>
  );
}

import type { ReactNode } from 'react';
import { attempt } from '../state/app-store.ts';
import { check } from '../state/days.ts';
import { Button } from '../ui/Button.tsx';

/** In place of a screen whose day cannot be read. */
export function DayTrouble({ day, trouble }: { day: string; trouble: string }): ReactNode {
  return (
    <div className="callout bad row" role="alert">
      <span className="spacer">{trouble}</span>
      <Button onClick={() => attempt(check(day))}>See what can be recovered</Button>
    </div>
  );
}

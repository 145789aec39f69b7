import { useState, type ReactNode } from 'react';
import { request } from '../shell/host.ts';
import { attempt } from '../state/app-store.ts';
import { showPlay } from '../state/play-store.ts';
import { Button } from '../ui/Button.tsx';
import { Check } from '../ui/Check.tsx';
import { usePlanForm } from './PlanForm.tsx';

export function NewDay(): ReactNode {
  const { fields, isValid, plan } = usePlanForm();
  const [isExam, setIsExam] = useState(false);
  const [isMaking, setIsMaking] = useState(false);

  async function begin(): Promise<void> {
    setIsMaking(true);
    try {
      showPlay(await request('play.new', { plan: plan(), exam: isExam }));
    } finally {
      setIsMaking(false);
    }
  }

  return (
    <form
      className="card stack new-day"
      aria-labelledby="new-day"
      onSubmit={(event) => {
        event.preventDefault();
        if (isValid && !isMaking) attempt(begin());
      }}
    >
      <h2 id="new-day">A new day</h2>
      {fields}
      <div className="row">
        <Button type="submit" look="primary" className="begin" disabled={!isValid}>
          {isMaking ? 'Making the day…' : 'Start the day'}
        </Button>
        <Check checked={isExam} onChange={setIsExam}>
          As an exam <span className="muted">(no coach, clerk or pause)</span>
        </Check>
      </div>
    </form>
  );
}

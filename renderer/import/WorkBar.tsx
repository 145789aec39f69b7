import type { ReactNode } from 'react';
import { attempt } from '../state/app-store.ts';
import { Button } from '../ui/Button.tsx';
import { cancel, useImport, type Work } from './import-store.ts';

const STAGES: Record<Work['stage'], string> = {
  loading: 'Loading the files',
  reading: 'Reading the rows',
  building: 'Making the order flow',
};

export function WorkBar(): ReactNode {
  const work = useImport((state) => state.work);
  if (work === null) return null;
  return (
    <div className="row import-work">
      <label className="field spacer">
        <span>{STAGES[work.stage]}</span>
        <progress value={work.done} />
      </label>
      <Button onClick={() => attempt(cancel())}>Cancel</Button>
    </div>
  );
}

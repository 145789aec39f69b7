import { useState, type ReactNode } from 'react';
import sample from '../../core/training/drills/split/07-forced-contra.yaml?raw';
import { LoadDrill } from '../learn/LoadDrill.tsx';
import { attempt } from '../state/app-store.ts';
import { download } from '../state/files.ts';
import { Button } from '../ui/Button.tsx';
import { Page } from '../ui/Page.tsx';
import { useKeys } from '../ui/use-keys.ts';
import { ClassResults } from './ClassResults.tsx';
import { MakeExam } from './MakeExam.tsx';
import './instructors.css';

export function InstructorsScreen(): ReactNode {
  const [isMakingExam, setIsMakingExam] = useState(false);
  useKeys({ e: () => setIsMakingExam(true) });
  return (
    <Page title="Instructors" lead="Everything travels as files: hand them out and take them in any way you like.">
      <div className="instructors">
        <section className="card" aria-labelledby="exams">
          <h2 id="exams">Set an exam</h2>
          <p className="small muted">
            A day or a stretch of one, with no coach or pause. Each trainee hands back a copy.
          </p>
          <div className="row">
            <Button look="primary" shortcut="E" onClick={() => setIsMakingExam(true)}>
              Make an exam file…
            </Button>
          </div>
        </section>
        <section className="card" aria-labelledby="drills">
          <h2 id="drills">Write a drill</h2>
          <p className="small muted">
            A text file of orders and prompts. Edit the sample, or choose “Save as a drill” in a replay.
          </p>
          <div className="row">
            <LoadDrill />
            <Button onClick={() => download('sample-drill.yaml', [sample])}>Save a sample drill</Button>
            <Button onClick={() => attempt(saveSchema())}>Save the JSON Schema</Button>
          </div>
        </section>
      </div>
      <ClassResults />
      {isMakingExam && <MakeExam onClose={() => setIsMakingExam(false)} />}
    </Page>
  );
}

/** Loaded only when asked for, to keep it out of every start. */
async function saveSchema(): Promise<void> {
  const { default: schema } = await import('../../docs/scenario.schema.json?raw');
  download('scenario.schema.json', [schema]);
}

import { useState, type ReactNode } from 'react';
import sample from '../../core/training/drills/split/07-forced-contra.yaml?raw';
import { LoadDrill } from '../learn/LoadDrill.tsx';
import { attempt } from '../state/app-store.ts';
import { download } from '../state/files.ts';
import { Button } from '../ui/Button.tsx';
import { Page } from '../ui/Page.tsx';
import { ClassTable } from './ClassTable.tsx';
import { MakeExam } from './MakeExam.tsx';
import './instructors.css';

export function InstructorsScreen(): ReactNode {
  const [isMakingExam, setIsMakingExam] = useState(false);
  return (
    <Page title="Instructors" lead="Everything travels as files: hand them out and take them in any way you like.">
      <div className="instructors">
        <section className="card stack" aria-labelledby="exams">
          <h2 id="exams">Set an exam</h2>
          <p className="spacer">
            An exam is a fixed day with no coach, clerk or pause. Each trainee brings your file in under Days, gives a
            name, trades it, and saves a copy to hand back.
          </p>
          <div className="row">
            <Button look="primary" onClick={() => setIsMakingExam(true)}>
              Make an exam file…
            </Button>
          </div>
        </section>
        <section className="card stack" aria-labelledby="drills">
          <h2 id="drills">Write a drill</h2>
          <p className="spacer">
            A drill is a text file of orders and prompts. Edit the sample in any text editor, or open a day's replay and
            choose “Save as a drill”. Trainees load it under Learn.
          </p>
          <div className="row wrap">
            <LoadDrill />
            <Button onClick={() => download('sample-drill.yaml', [sample])}>Save a sample drill</Button>
            <Button onClick={() => attempt(saveSchema())}>Save the JSON Schema</Button>
          </div>
        </section>
      </div>
      <ClassTable />
      {isMakingExam && <MakeExam onClose={() => setIsMakingExam(false)} />}
    </Page>
  );
}

/** Loaded only when asked for, to keep it out of every start. */
async function saveSchema(): Promise<void> {
  const { default: schema } = await import('../../docs/scenario.schema.json?raw');
  download('scenario.schema.json', [schema]);
}

import type { ReactNode } from 'react';
import type { PlayView } from '../../core/protocol/play.ts';
import { go } from '../app/store.ts';
import { NameForm } from '../learn/Trainee.tsx';
import { setClock } from '../play/ClockControls.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { showSpan } from '../ui/figures.ts';

/** An exam that was handed out has nobody's name on it until its clock starts. */
export function SitExam({ view: { info, post } }: { view: PlayView }): ReactNode {
  if (!info.exam || info.trainee !== undefined) return null;
  return (
    <Dialog title={info.title} onClose={() => go({ name: 'start' })}>
      <p>
        This is an exam. Once you begin, the clock runs for {showSpan(post.closesAt - post.now)} (minutes and seconds),
        with no coach, clerk or pause. Afterwards, save a copy of the day from Days, and hand that in.
      </p>
      <NameForm label="Your name, as your instructor knows it" submit="Begin" isFilled onDone={() => setClock('run')} />
    </Dialog>
  );
}

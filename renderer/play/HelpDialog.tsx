import type { ReactNode } from 'react';
import type { ClerkDuty } from '../../core/simulation/specialist/need.ts';
import type { FloorView } from '../../core/view/types.ts';
import { changeSettings, useApp } from '../state/app-store.ts';
import { Check } from '../ui/Check.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Segmented } from '../ui/Segmented.tsx';
import { ThemePicker } from '../ui/ThemePicker.tsx';

const DUTY_WORDS: Record<ClerkDuty, string> = {
  assigning: 'Assigning automatic executions',
  quoting: 'Requoting',
  executing: 'Executing orders that wait',
  confirming: 'Confirming your deals',
  blocks: 'Block orders',
  bells: 'Opening, reopening and closing',
};

const COACH = [
  { value: 'answer', label: 'Shows the answer' },
  { value: 'explain', label: 'Explains afterwards' },
  { value: 'silent', label: 'Stays silent' },
] as const;

interface Props {
  floor: FloorView;
  /** Set when the day itself says whether there is a routine clerk. */
  fixedRoutine: boolean | undefined;
  onClose: () => void;
}

/** How much help the trainee has. All of it is remembered. */
export function HelpDialog({ floor, fixedRoutine, onClose }: Props): ReactNode {
  const { clerk, routine, coach, stopWhenNeeded, sound } = useApp((state) => state.settings);
  const hand = (duty: ClerkDuty, isHanded: boolean): void =>
    changeSettings({ clerk: isHanded ? [...clerk, duty] : clerk.filter((each) => each !== duty) });
  return (
    <Dialog title="Clerk and coach" onClose={onClose}>
      <fieldset className="field" disabled={fixedRoutine !== undefined}>
        <legend>The routine</legend>
        <Check checked={fixedRoutine ?? routine} onChange={(value) => changeSettings({ routine: value })}>
          The clerk does what has one obvious answer
        </Check>
        <span className="small muted">
          {fixedRoutine === undefined
            ? 'The decisions stay yours. Turn it off to do everything by hand.'
            : 'This day sets it.'}
        </span>
      </fieldset>
      <fieldset className="field">
        <legend>Hand to the clerk</legend>
        {floor.duties.map((duty) => (
          <Check key={duty} checked={clerk.includes(duty)} onChange={(isHanded) => hand(duty, isHanded)}>
            {DUTY_WORDS[duty]}
          </Check>
        ))}
      </fieldset>
      <div className="field">
        <span>The coach</span>
        <Segmented
          label="The coach"
          options={COACH}
          value={coach}
          onChange={(value) => changeSettings({ coach: value })}
        />
        <span className="small muted">
          Duties that you hand over, and answers that you were shown, do not count toward your score.
        </span>
      </div>
      <fieldset className="field">
        <legend>Pace</legend>
        <Check checked={stopWhenNeeded} onChange={(value) => changeSettings({ stopWhenNeeded: value })}>
          Stop the clock when I am needed
        </Check>
        <Check checked={sound} onChange={(value) => changeSettings({ sound: value })}>
          Play a sound when I am needed, or cited
        </Check>
      </fieldset>
      <div className="field">
        <span>Theme</span>
        <ThemePicker />
      </div>
    </Dialog>
  );
}

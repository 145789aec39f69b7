import type { Action } from '../../core/exchange/engine/commands.ts';
import { attempt, showTrouble } from '../state/app-store.ts';
import type { Controls } from '../state/controls.ts';

/** Does an action that has no ticket, and says why if it was not done. */
export function actAtOnce(controls: Controls, action: Action): void {
  const act = async (): Promise<void> => {
    const { refusal, warnings } = await controls.act(action, []);
    const trouble = refusal ?? warnings[0];
    if (trouble) showTrouble(trouble.message);
  };
  attempt(act());
}

import { checkIncrement, checkNewId, checkTrading } from '../../engine/checks.ts';
import type { Command } from '../../engine/commands.ts';
import type { CrossTerms } from '../../engine/events.ts';
import { refuse, type Turn, type Verdict } from '../../engine/turn.ts';
import { opposite } from '../../market/side.ts';
import type { Time } from '../../market/time.ts';
import { enter, termsOf } from './enter.ts';
import { putAside } from './place.ts';

type CrossCommand = Command<'solicit'> | Command<'block'> | Command<'facilitate'>;

export function checkCross(turn: Turn, command: CrossCommand): Verdict {
  const refusal = checkTrading(turn) ?? checkIncrement(turn, command.price) ?? checkNewId(turn, command.id);
  if (refusal || command.do === 'solicit') return refusal;
  if (command.contra === command.id) return refuse('duplicate-id', `Both sides of the cross are called ${command.id}.`);
  return checkNewId(turn, command.contra);
}

/** Enters a large order, and the member's other side if he brings one. Both stand aside until the cross. */
export function announceCross(turn: Turn, kind: CrossTerms['kind'], command: CrossCommand, endsAt: Time | null): void {
  const { id, side, qty, price, owner } = command;
  const contra = command.do === 'solicit' ? null : command.contra;
  putAside(turn, enter(turn, termsOf({ id, side, qty, price, owner, broker: owner, from: 'crowd' })), 'crossing');
  if (contra !== null) {
    const terms = termsOf({ id: contra, side: opposite(side), qty, price, owner, broker: owner, from: 'crowd' });
    putAside(turn, enter(turn, terms), 'crossing');
  }
  turn.emit({ type: 'cross-announced', cross: { kind, order: id, contra, side, qty, price, endsAt } });
}

import type { Command } from '../../engine/commands.ts';
import type { Mechanism } from '../../engine/rulebook.ts';
import type { Turn, Verdict } from '../../engine/turn.ts';
import { tradable } from './checks.ts';
import { agree, report } from './crowd-trade.ts';
import { deal } from './deal.ts';
import { execute } from './execute.ts';
import { improve } from './improve.ts';

export const auction: Mechanism = { handlers: { represent, execute, improve, deal, agree, report } };

/** The specialist bids aloud for the order so that the crowd can better the price. The published quote does not change. */
function represent(turn: Turn, command: Command<'represent'>): Verdict {
  const order = tradable(turn, command.order);
  if ('code' in order) return order;
  if (order.represented !== null) return null;
  const covered = turn.rulebook.hooks.represent.map((hook) => hook(turn, order)).find((each) => each !== null);
  turn.emit({
    type: 'represented',
    order: order.id,
    freezes: covered?.freezes ?? [],
    firstFor: covered?.firstFor ?? null,
  });
  return null;
}

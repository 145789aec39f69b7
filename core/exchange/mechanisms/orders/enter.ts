import { liveOrder } from '../../engine/apply-orders.ts';
import { checkIncrement, checkNewId } from '../../engine/checks.ts';
import type { Command } from '../../engine/commands.ts';
import type { Refusal } from '../../engine/events.ts';
import { refuse, type Turn, type Verdict } from '../../engine/turn.ts';
import type { Order } from '../../market/order.ts';
import type { OrderTerms } from '../../market/records.ts';
import type { Rejection, Restriction } from '../../market/terms.ts';
import { place } from './place.ts';

type Ticket = Omit<Command<'order'>, 'do' | 'at' | 'stock'>;

export function enterOrder(turn: Turn, command: Command<'order'>): Verdict {
  const refusal =
    checkNewId(turn, command.id) ??
    checkTerms(command) ??
    checkIncrement(turn, command.price) ??
    checkIncrement(turn, command.stop);
  if (refusal) return refusal;

  const terms = termsOf(command);
  if (turn.rulebook.tickTests) terms.restriction = restrictionOf(command);
  const code = screen(turn, terms, command);
  if (code !== null) {
    if (typeof code !== 'string') return code;
    turn.emit({ type: 'rejected', terms, code });
    return null;
  }
  const order = enter(turn, terms);
  for (const arrive of turn.rulebook.hooks.arrive) arrive(turn, order, command);
  if (order.open > 0) place(turn, order);
  return null;
}

export function enter(turn: Turn, terms: OrderTerms): Order {
  turn.emit({ type: 'entered', terms });
  return liveOrder(turn.stock, terms.id);
}

/** An order's terms with every default filled in. */
export function termsOf(ticket: Ticket): OrderTerms {
  return {
    id: ticket.id,
    side: ticket.side,
    qty: ticket.qty,
    limit: ticket.price ?? null,
    stop: ticket.stop ?? null,
    type: ticket.type ?? null,
    from: ticket.from ?? 'book',
    broker: ticket.broker ?? ticket.id,
    owner: ticket.owner ?? ticket.account ?? ticket.id,
    quoted: ticket.quoted ?? true,
    restriction: null,
    tif: ticket.tif ?? 'day',
    parent: null,
  };
}

function restrictionOf({ side, short, tickSensitive }: Ticket): Restriction | null {
  if (short) return 'short';
  if (!tickSensitive) return null;
  return side === 'buy' ? 'buy-minus' : 'sell-plus';
}

function checkTerms({ id, side, short, type, stop, tif }: Ticket): Verdict {
  if (short && side === 'buy') return refuse('invalid-order', `Order ${id} is to buy, so it cannot be a short sale.`);
  if ((type === 'percentage' || type === 'xpress') && (stop !== undefined || tif === 'close')) {
    return refuse('invalid-order', `Order ${id} is of type ${type}, so it cannot be a stop or on-close order too.`);
  }
  return null;
}

function screen(turn: Turn, terms: OrderTerms, command: Command<'order'>): Rejection | Refusal | null {
  if (turn.stock.phase === 'closed') return terms.type === 'xpress' ? 'closing' : 'closed';
  if (terms.type === 'xpress' && turn.rulebook.xpress === null) return 'xpress-quote';
  for (const hook of turn.rulebook.hooks.screen) {
    const code = hook(turn, terms, command);
    if (code !== null) return code;
  }
  return null;
}

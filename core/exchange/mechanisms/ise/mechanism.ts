import { checkIncrement, checkNewId } from '../../engine/checks.ts';
import { cite } from '../../engine/cite.ts';
import type { Command } from '../../engine/commands.ts';
import type { CancelledFacilitation } from '../../engine/events.ts';
import type { Mechanism } from '../../engine/rulebook.ts';
import type { Stock } from '../../engine/state.ts';
import { refuse, type Turn, type Verdict } from '../../engine/turn.ts';
import type { Order } from '../../market/order.ts';
import type { Price } from '../../market/price.ts';
import { realMarket } from '../../market/quote.ts';
import { betters, opposite, reaches, type Side } from '../../market/side.ts';
import { MIDNIGHT, SECOND } from '../../market/time.ts';
import { announceCross, checkCross } from '../orders/announce-cross.ts';
import { cancelOrder, crossOf } from '../orders/cancel.ts';
import { enter, termsOf } from '../orders/enter.ts';
import { putAside } from '../orders/place.ts';
import { executeBroadcast, interestIn } from './broadcasts.ts';
import { matchAndFollow, quoteOwn } from './matching.ts';

const MIN_CONTRACTS = 50;
const BROADCAST_MS = 30 * SECOND;

export const ise: Mechanism = {
  handlers: { quote: quoteOwn, facilitate, solicit, respond, cancel },
  arrive: noteAttempt,
  afterCommand: matchAndFollow,
  timers: {
    dueAt: (stock) => stock.crosses[0]?.endsAt ?? null,
    fallDue: (turn) => executeBroadcast(turn, turn.stock.crosses[0]!),
  },
};

function checkBroadcast(turn: Turn, command: Command<'facilitate'> | Command<'solicit'>): Verdict {
  const tooSmall = command.qty < MIN_CONTRACTS;
  return (
    checkCross(turn, command) ??
    (tooSmall ? refuse('block-size', `A block is ${MIN_CONTRACTS} contracts or more.`) : null)
  );
}

function solicit(turn: Turn, command: Command<'solicit'>): Verdict {
  const refusal = checkBroadcast(turn, command);
  if (!refusal) announceCross(turn, 'solicitation', command, Math.min(MIDNIGHT, turn.now + BROADCAST_MS));
  return refusal;
}

function facilitate(turn: Turn, command: Command<'facilitate'>): Verdict {
  const refusal = checkBroadcast(turn, command);
  if (refusal) return refusal;
  announceCross(turn, 'facilitation', command, Math.min(MIDNIGHT, turn.now + BROADCAST_MS));

  const dodge = turn.stock.dodges.find((each) => isSameOrder(each, command));
  if (dodge === undefined) return null;
  turn.emit({ type: 'dodges-changed', dodges: turn.stock.dodges.filter((each) => each !== dodge) });
  if (!betterPriceStands(turn.stock, dodge.side, dodge.price)) {
    const owner = command.owner ?? command.id;
    const message = `${owner} cancelled a facilitation while ${turn.show(dodge.better)} was there for its customer, and entered it again once that price had gone.`;
    cite(turn, '716.01', command.id, message, owner);
  }
  return null;
}

/** An order with no owner named could be anyone's, so its terms alone identify it. */
function isSameOrder(dodge: CancelledFacilitation, { side, qty, price, owner }: Command<'facilitate'>): boolean {
  const sameFirm = owner === undefined || dodge.owner === dodge.order || dodge.owner === owner;
  return sameFirm && dodge.side === side && dodge.qty === qty && dodge.price === price;
}

function betterPriceStands(stock: Stock, side: Side, price: Price): boolean {
  const best = realMarket(stock, opposite(side));
  return best !== null && betters(opposite(side), best.price, price);
}

function respond(turn: Turn, command: Command<'respond'>): Verdict {
  const { id, to, qty, price, from = 'crowd', broker } = command;
  const cross = crossOf(turn, to);
  if (cross === undefined) return refuse('too-late', `The 30 seconds for ${to} are over.`);
  const side = opposite(cross.side);
  const refusal = checkNewId(turn, id) ?? checkIncrement(turn, price);
  if (refusal) return refusal;
  putAside(turn, enter(turn, termsOf({ id, side, qty, price, from, broker })), 'crossing');
  turn.emit({ type: 'responded', order: id, to: cross.order });
  return null;
}

/** Remembers a facilitation cancelled while a better price stood (Rule 716.01). */
function cancel(turn: Turn, command: Command<'cancel'>): Verdict {
  const { stock } = turn;
  const cross = crossOf(turn, command.order);
  if (cross?.kind !== 'facilitation') return cancelOrder(turn, command);
  const { order, side, qty, price } = cross;
  const better = interestIn(stock, cross).find(({ limit }) => limit !== price)?.limit;
  const { owner } = stock.orders.get(order)!;
  const refusal = cancelOrder(turn, command);
  if (!refusal && better) {
    turn.emit({
      type: 'dodges-changed',
      dodges: [...stock.dodges, { order, contra: cross.contra!, owner, side, qty, price, better }],
    });
  }
  return refusal;
}

/** The firm is in the clear once it has tried for the better price. */
function noteAttempt(turn: Turn, order: Order): void {
  const dodges = turn.stock.dodges.filter(({ owner, contra, side, better }) => {
    const isFirms = order.owner === owner || order.owner === contra;
    return !(isFirms && order.side === side && reaches(side, order.limit, better));
  });
  if (dodges.length < turn.stock.dodges.length) turn.emit({ type: 'dodges-changed', dodges });
}

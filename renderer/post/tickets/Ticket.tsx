import type { ComponentType, ReactNode } from 'react';
import type { TicketKind } from '../use-tickets.ts';
import { AssignTicket } from './AssignTicket.tsx';
import { BellTicket } from './BellTicket.tsx';
import { ChoiceTicket } from './ChoiceTicket.tsx';
import { BlockTicket, RespondTicket } from './CrossTickets.tsx';
import { OrderTicket } from './OrderTicket.tsx';
import { OwnTicket } from './OwnTicket.tsx';
import { QuoteTicket } from './QuoteTicket.tsx';
import { ConfirmTicket, ConvertTicket } from './SmallTickets.tsx';
import { SupermaxTicket } from './SupermaxTicket.tsx';
import { TicketContext, type TicketTerms } from './ticket-context.ts';
import './tickets.css';

const TICKETS: Record<TicketKind, ComponentType> = {
  assign: AssignTicket,
  quote: QuoteTicket,
  order: OrderTicket,
  block: BlockTicket,
  bell: BellTicket,
  confirm: ConfirmTicket,
  convert: ConvertTicket,
  respond: RespondTicket,
  supermax: SupermaxTicket,
  own: OwnTicket,
};

export function Ticket(terms: TicketTerms): ReactNode {
  const { kind, stock, order, need, mode, isTyped, picked } = terms.ticket;
  const posed = !isTyped && terms.tickets.need?.choices.length ? terms.tickets.need : null;
  const key = [kind, stock, order ?? need, mode, picked?.side, picked?.price].join('\n');
  const Kind = TICKETS[kind];
  // A new decision gets a clean ticket.
  return (
    <TicketContext value={terms}>{posed ? <ChoiceTicket key={key} need={posed} /> : <Kind key={key} />}</TicketContext>
  );
}

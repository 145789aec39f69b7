import type { ComponentType, ReactNode } from 'react';
import type { TicketKind } from '../use-tickets.ts';
import { AssignTicket } from './AssignTicket.tsx';
import { BellTicket } from './BellTicket.tsx';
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
  const { kind, stock, order, need, mode } = terms.ticket;
  const Kind = TICKETS[kind];
  // A new decision gets a clean ticket.
  return (
    <TicketContext value={terms}>
      <Kind key={[kind, stock, order ?? need, mode].join('\n')} />
    </TicketContext>
  );
}

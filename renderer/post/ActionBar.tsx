import type { ReactNode } from 'react';
import type { Verb } from '../../core/exchange/engine/commands.ts';
import type { PostView } from '../../core/view/types.ts';
import { useApp } from '../state/app-store.ts';
import { Button } from '../ui/Button.tsx';
import { useKeys } from '../ui/use-keys.ts';
import { ticketFor, type OpenTicket, type OrderMode, type TicketKind, type TicketState } from './use-tickets.ts';

export const ORDER_MODES: Record<OrderMode, { key: string; label: string }> = {
  execute: { key: 'E', label: 'Execute' },
  represent: { key: 'R', label: 'Represent' },
  improve: { key: 'I', label: 'Improve' },
  deal: { key: 'T', label: 'Take the other side' },
  commit: { key: 'C', label: 'Send away' },
};

interface Opener {
  verb: Verb;
  key: string;
  label: string;
  /** Undefined when there is nothing to do it to. */
  ticket: OpenTicket | undefined;
}

/** Every ticket that can be asked for, with its key. A floor shows only its own. */
export function ActionBar({ view, tickets }: { view: PostView; tickets: TicketState }): ReactNode {
  const openers = openersAt(view, tickets).filter(({ verb }) => view.floor.verbs.includes(verb));
  const showKeys = (): void => useApp.setState({ isKeyHelpOpen: true });
  const open = (ticket: OpenTicket): void => tickets.open({ ...ticket, isTyped: true });
  useKeys({
    ...Object.fromEntries(openers.map(({ key, ticket }) => [key.toLowerCase(), ticket && ((): void => open(ticket))])),
    Escape: tickets.release,
    '?': showKeys,
  });
  return (
    <div className="row action-bar">
      {openers.map(({ key, label, ticket }) => (
        <Button key={key} look="quiet" shortcut={key} disabled={!ticket} onClick={() => ticket && open(ticket)}>
          {label}
        </Button>
      ))}
      <span className="spacer" />
      <Button look="quiet" shortcut="?" onClick={showKeys}>
        Keys
      </Button>
    </div>
  );
}

function openersAt({ needs, floor }: PostView, { stock, ticket: current }: TicketState): Opener[] {
  const { symbol } = stock;
  const tickets = needs.map(ticketFor);
  const needed = (kind: TicketKind): OpenTicket[] => tickets.filter((ticket) => ticket.kind === kind);
  const here = (kind: TicketKind): OpenTicket | undefined => needed(kind).find((ticket) => ticket.stock === symbol);
  const always = (kind: TicketKind, mode?: 'hundred'): OpenTicket | undefined =>
    stock.phase === 'closed' ? undefined : { ...(here(kind) ?? { kind, stock: symbol }), mode };
  const first = stock.orders[0];
  const order =
    (current?.kind === 'order' ? current : undefined) ??
    here('order') ??
    needed('order')[0] ??
    (first && { kind: 'order', stock: symbol, order: first.id });
  return [
    { verb: 'assign', key: 'A', label: 'Assign', ticket: here('assign') ?? needed('assign')[0] },
    { verb: 'quote', key: 'Q', label: floor.quotesOwn ? 'Your quote' : 'Requote', ticket: always('quote') },
    { verb: 'assign', key: 'D', label: '100-share quote', ticket: always('quote', 'hundred') },
    ...(Object.keys(ORDER_MODES) as OrderMode[]).map((mode) => ({
      verb: mode,
      ...ORDER_MODES[mode],
      ticket: order && { ...order, mode },
    })),
    { verb: 'order', key: 'O', label: 'Own account', ticket: always('own') },
    { verb: 'supermax', key: 'M', label: 'SuperMAX', ticket: always('supermax') },
  ];
}

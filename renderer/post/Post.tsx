import type { ReactNode } from 'react';
import { showTime } from '../../core/exchange/market/time.ts';
import type { PostView } from '../../core/view/types.ts';
import type { Controls } from '../state/controls.ts';
import { useIsTallWindow } from '../ui/use-size.ts';
import { ActionBar } from './ActionBar.tsx';
import { Bulletins } from './Bulletins.tsx';
import { Chart } from './Chart.tsx';
import { Coach } from './Coach.tsx';
import { Crowd } from './Crowd.tsx';
import { InstructionStrip } from './InstructionStrip.tsx';
import { Ladder } from './Ladder.tsx';
import { Needs } from './Needs.tsx';
import { Panel, Spotlight, type PanelName } from './Panel.tsx';
import { QuotePanel } from './QuotePanel.tsx';
import { StatusBar } from './StatusBar.tsx';
import { StockTabs } from './StockTabs.tsx';
import { Tape } from './Tape.tsx';
import { Ticket } from './tickets/Ticket.tsx';
import { useLadderPick } from './use-ladder-pick.ts';
import { TicketStateContext, useTickets } from './use-tickets.ts';
import './post.css';

export interface PostProps {
  view: PostView;
  /** Null shows the post as it stood, with nothing to be done. */
  controls: Controls | null;
  /** Beside the clock. */
  toolbar: ReactNode;
  /** In the ticket's place when none is open. */
  idle?: ReactNode;
  /** In the ticket's place whatever is open: give it a `Panel` named `ticket`. */
  cover?: ReactNode;
  /** In place of the coach's panel: give it a `Panel` named `coach`. With `hasTallAside` it takes the chart's room too, and in a short window the crowd's. */
  aside?: ReactNode;
  hasTallAside?: boolean;
  /** The crowd stays beside a tall aside, however short the window. */
  keepsCrowd?: boolean;
  /** A need in another stock does not turn the post to it. */
  keepsToStock?: boolean;
  /** In place of the bar of actions along the bottom. */
  footer?: ReactNode;
  spotlight?: PanelName | null;
  /** In place of showing a print's parties when it is picked from the tape. */
  onPickPrint?: (stock: string, print: number) => void;
}

/** The post. A day, a replay and a drill are all this screen. */
export function Post({
  view,
  controls,
  toolbar,
  idle,
  cover,
  aside,
  hasTallAside,
  keepsCrowd,
  keepsToStock,
  footer,
  spotlight = null,
  onPickPrint,
}: PostProps): ReactNode {
  const tickets = useTickets(view, keepsToStock);
  const { stock } = tickets;
  const { floor, now } = view;
  const pickPrice = useLadderPick(tickets, floor, controls);
  const isTall = useIsTallWindow();
  const crowd = <Crowd stock={stock} floor={floor} now={now} />;
  const coach = aside ?? <Coach view={view} stock={stock} />;
  // A tall window has more room than a ticket can use, so another panel moves in under it.
  const underTicket = isTall && (hasTallAside ? crowd : coach);
  const hasCrowdAtSide = !hasTallAside || (keepsCrowd && !isTall);
  return (
    <Spotlight value={spotlight}>
      <TicketStateContext value={tickets}>
        <div className={`post ${isTall ? 'tall' : ''} ${hasTallAside ? 'tall-aside' : ''}`}>
          <header className="post-top">
            <h1 className="unseen">The post</h1>
            <StockTabs view={view} tickets={tickets} />
            <time className="post-clock" title={`The close is at ${showTime(view.closesAt)}`}>
              {showTime(now)}
            </time>
            {toolbar}
          </header>
          <main className="post-main">
            <StatusBar stock={stock} floor={floor} now={now} closesAt={view.closesAt} />
            <div className="post-column">
              <Ladder stock={stock} floor={floor} onPick={pickPrice} />
              {(view.takesInstructions || (controls === null && stock.instruction !== null)) && (
                <InstructionStrip stock={stock} floor={floor} controls={controls} />
              )}
              <QuotePanel stock={stock} floor={floor} now={now} />
            </div>
            <div className="post-column">
              <Needs view={view} tickets={tickets} onPass={controls?.pass} />
              {cover ??
                (tickets.ticket ? (
                  <Ticket tickets={tickets} ticket={tickets.ticket} floor={floor} now={now} controls={controls} />
                ) : (
                  <Panel name="ticket" label="Ticket">
                    {idle ?? <p className="empty">Nothing needs you just now.</p>}
                  </Panel>
                ))}
              {underTicket}
            </div>
            <div className="post-column">
              <Bulletins view={view} />
              {!hasTallAside && <Chart stock={stock} now={now} />}
              <Tape stock={stock} now={now} onPick={onPickPrint} />
              {hasCrowdAtSide && crowd}
              {underTicket !== coach && coach}
            </div>
          </main>
          <footer className="post-bottom">{footer ?? (controls && <ActionBar view={view} tickets={tickets} />)}</footer>
        </div>
      </TicketStateContext>
    </Spotlight>
  );
}

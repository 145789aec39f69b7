import { use, useEffect, useEffectEvent, useLayoutEffect, useState, type ReactNode } from 'react';
import { useStore } from 'zustand';
import type { Subject } from '../../core/analysis/story/lines.ts';
import type { Frame, ReplayInfo } from '../../core/protocol/replay.ts';
import { DayTrouble } from '../library/DayTrouble.tsx';
import { Post } from '../post/Post.tsx';
import { TicketStateContext } from '../post/use-tickets.ts';
import { request } from '../shell/host.ts';
import { attempt, go } from '../state/app-store.ts';
import { working } from '../state/days.ts';
import { openDay } from '../state/play-store.ts';
import { Button } from '../ui/Button.tsx';
import { Page } from '../ui/Page.tsx';
import { useKeys } from '../ui/use-keys.ts';
import { Commentary, type Tab } from './Commentary.tsx';
import { Player } from './player.ts';
import { saveDrill } from './save-drill.ts';
import { Transport } from './Transport.tsx';
import './replay.css';

interface Props {
  day: string;
  seq?: number;
  /** The stock to show, when it is not that of the moment. */
  stock?: string;
}

/** Give it a `key` that changes with its props. */
export function ReplayScreen({ day, seq, stock }: Props): ReactNode {
  const [player] = useState(() => new Player(day));
  const { replayInfo, frame, trouble } = useStore(player.store);
  const [tab, setTab] = useState<Tab>('moment');
  const [asked, setAsked] = useState<{ stock: string; subject: Subject } | null>(null);
  useEffect(() => player.open(seq, stock), [player, seq, stock]);

  if (trouble !== null) {
    return (
      <Page title="Replay" under="library">
        <DayTrouble day={day} trouble={trouble} />
      </Page>
    );
  }
  if (replayInfo === null || frame === null) return null;

  function askWhy(symbol: string, subject: Subject): void {
    player.pause();
    setAsked({ stock: symbol, subject });
    setTab('why');
  }

  return (
    <div className="replay">
      <Post
        view={frame.post}
        controls={null}
        toolbar={<Toolbar player={player} replayInfo={replayInfo} frame={frame} />}
        idle={<Idle replayInfo={replayInfo} />}
        aside={<Commentary player={player} frame={frame} tab={tab} onTab={setTab} asked={asked} onAsk={askWhy} />}
        hasTallAside
        keepsToStock
        footer={<Transport player={player} replayInfo={replayInfo} frame={frame} />}
        onPickPrint={(symbol, print) => askWhy(symbol, { print })}
      />
    </div>
  );
}

function Toolbar({ player, replayInfo, frame }: { player: Player; replayInfo: ReplayInfo; frame: Frame }): ReactNode {
  const { day } = player;
  const tickets = use(TicketStateContext)!;
  const turnTo = useStore(player.store, (state) => state.turnTo);
  const watch = useEffectEvent((stock: string) => tickets.watch(stock));
  useLayoutEffect(() => {
    if (turnTo) watch(turnTo.stock);
  }, [turnTo]);

  const isOver = replayInfo.isFinished && frame.seq === replayInfo.lastSeq;
  function takeOver(): void {
    player.pause();
    const branch = request('replay.branch', { day, seq: frame.seq, now: frame.post.now });
    attempt(working('Making your own day from here…', branch).then(openDay));
  }
  useKeys({ t: !isOver && takeOver });
  return (
    <>
      <span className="badge accent">Replay</span>
      <Button
        look="primary"
        shortcut="T"
        disabled={isOver}
        title="Trade on from this moment, in a new day. This one is not changed."
        onClick={takeOver}
      >
        Take over from here
      </Button>
      <Button
        disabled={isOver}
        title={`Save the next decision in ${tickets.stock.symbol} as a drill file`}
        onClick={() => attempt(saveDrill(day, frame.seq, tickets.stock.symbol))}
      >
        Save as a drill
      </Button>
      <Button onClick={() => go({ name: 'scorecard', day })}>Scorecard</Button>
      <Button onClick={() => go({ name: 'library' })}>Leave</Button>
    </>
  );
}

function Idle({ replayInfo: { info } }: { replayInfo: ReplayInfo }): ReactNode {
  return (
    <div className="empty stack tight replay-idle">
      <h3>{info.title}</h3>
      {info.trainee && <p>Traded by {info.trainee}</p>}
      <p>Pick a print on the tape to see why it happened, or take over and trade on from here.</p>
    </div>
  );
}

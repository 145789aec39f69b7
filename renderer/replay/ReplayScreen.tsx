import { useEffect, useState, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { DayTrouble } from '../library/DayTrouble.tsx';
import { Page } from '../ui/Page.tsx';
import { Player } from './player.ts';
import { ReplayPost } from './ReplayPost.tsx';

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
  useEffect(() => player.open(seq, stock), [player, seq, stock]);

  if (trouble !== null) {
    return (
      <Page title="Replay" under="library">
        <DayTrouble day={day} trouble={trouble} />
      </Page>
    );
  }
  return replayInfo && frame && <ReplayPost player={player} replayInfo={replayInfo} frame={frame} />;
}

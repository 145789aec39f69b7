import { create } from 'zustand';
import type { PlayUpdate, PlayView } from '../../core/protocol/play.ts';
import { onNotification, request } from '../shell/host.ts';
import { attempt, go, useApp } from './app-store.ts';

export const usePlay = create<{ view: PlayView | null }>(() => ({ view: null }));

export function showPlay(view: PlayView): void {
  usePlay.setState({ view });
  go({ name: 'play' });
}

export async function openDay(day: string): Promise<void> {
  showPlay(await request('play.open', { day }));
}

function merge(before: PlayView, update: PlayUpdate): PlayView {
  const stocks = update.post.stocks.map((stock, index) => stock ?? before.post.stocks[index]!);
  return { ...update, post: { ...update.post, stocks } };
}

onNotification('play.update', (update) => {
  usePlay.setState(({ view }) => (view?.day === update.day ? { view: merge(view, update) } : {}));
});

// Leaving the screen by any road closes the file, before the next screen asks for it.
useApp.subscribe(({ screen }, before) => {
  if (before.screen.name !== 'play' || screen.name === 'play') return;
  usePlay.setState({ view: null });
  attempt(request('play.leave', {}));
});

// A moment that the class results sent to replay, and what to say of it.
import type { TalkingPoint } from '../../core/training/class/talk.ts';
import { go, useApp } from '../state/app-store.ts';
import type { Screen } from '../state/screen.ts';

const points = new WeakMap<Screen, TalkingPoint>();

/** Shows a talking point's example in large type. `day` is that day's id in the library. */
export function showTalkingPoint(day: string, point: TalkingPoint): void {
  const screen: Screen = { name: 'replay', day, seq: point.example.seq, stock: point.example.stock, large: true };
  points.set(screen, point);
  go(screen);
}

export function useTalkingPoint(): TalkingPoint | undefined {
  return points.get(useApp((state) => state.screen));
}

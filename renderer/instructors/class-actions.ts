// The ways from the class results into a trainee's day, which is put in the library on the way.
import type { TalkingPoint } from '../../core/training/class/talk.ts';
import { takeOver } from '../replay/take-over.ts';
import { showTalkingPoint } from '../replay/talking-point.ts';
import { request } from '../shell/host.ts';
import { attempt, go } from '../state/app-store.ts';
import { working } from '../state/days.ts';

function inLibrary(id: string): Promise<string> {
  return working('Opening the day…', request('class.open', { id }));
}

export function openHandedIn(id: string, name: 'scorecard' | 'replay'): void {
  attempt(inLibrary(id).then((day) => go({ name, day })));
}

export function showPoint(point: TalkingPoint): void {
  attempt(inLibrary(point.example.id).then((day) => showTalkingPoint(day, point)));
}

export function takeOverPoint({ example: { id, seq, from } }: TalkingPoint): void {
  // Taking over opens the day for replay, and no replay screen is there to close it.
  attempt(inLibrary(id).then((day) => takeOver(day, seq, from).finally(() => request('replay.close', {}))));
}

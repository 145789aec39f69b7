import type { Time } from '../../core/exchange/market/time.ts';
import { request } from '../shell/host.ts';
import { working } from '../state/days.ts';
import { openDay } from '../state/play-store.ts';

/** Trades on from a moment, in a new day. */
export async function takeOver(day: string, seq: number, now: Time): Promise<void> {
  await openDay(await working('Making your own day from here…', request('replay.branch', { day, seq, now })));
}

import { SECOND, type Time } from '../../core/exchange/market/time.ts';

export { showPosition } from '../../core/view/words.ts';

/** `1:05` */
export function showSpan(ms: number): string {
  const seconds = Math.max(0, Math.floor(ms / SECOND));
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
}

/** The time left, rounded up, so that `0:00` shows only when it has run out. */
export function showCountdown(until: Time, now: Time): string {
  return showSpan(until - now + SECOND - 1);
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

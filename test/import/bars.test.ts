import { expect, test } from 'vitest';
import { CLOSING_BELL, HOUR, MINUTE, OPENING_BELL, showTime } from '../../core/exchange/market/time.ts';
import { accountOf, imported, lines } from './support.ts';

/** Open, high, low, close and volume. */
const BARS = [
  [40.07, 40.12, 40.05, 40.09, 2000],
  [40.09, 40.1, 40.02, 40.04, 15_350],
  [40.04, 40.04, 40.04, 40.04, 100],
  [40.05, 40.11, 40.03, 40.1, 130],
];
const bars = (header: string | null, time: (minute: number) => string, rows = BARS) =>
  lines(...(header === null ? [] : [header]), ...rows.map((bar, minute) => `${time(minute)},${bar.join()}`));
const HEADER = 'time,open,high,low,close,volume';
const CLEAN = bars(HEADER, (minute) => `2024-03-12 09:3${minute}:00`);

test.each([1, 5])('the trades of each %d-minute bar touch its four prices and add up to its volume', async (length) => {
  const start = (bar: number) => OPENING_BELL + bar * length * MINUTE;
  const { tape, recorded } = await imported(bars(HEADER, (bar) => showTime(start(bar))));
  const rebuilt = BARS.map((_, bar) => {
    const trades = tape.filter(({ at }) => at >= start(bar) && at < start(bar + 1));
    const prices = trades.map(({ price }) => price / 1e6);
    return [
      prices[0],
      Math.max(...prices),
      Math.min(...prices),
      prices.at(-1),
      trades.reduce((sum, { qty }) => sum + qty, 0),
    ];
  });
  expect(rebuilt).toEqual(BARS);
  expect(recorded).toMatchObject({ trades: 4, volume: 17_580, close: '40.1' });
});

test('the day says that its trades are invented', async () => {
  expect((await accountOf(CLEAN)).remarks.join()).toContain('1-minute bars, not trades. The trades are invented');
});

test.each(
  Object.entries({
    'no header': bars(null, (minute) => `03/12/2024,09:3${minute}`),
    'single letters and Unix time': bars('t,o,h,l,c,v', (minute) => String(1_710_250_200_000 + minute * MINUTE)),
    'a close called Last': bars('Time,Open,High,Low,Last,Volume', (minute) => `2024-03-12 09:3${minute}`),
    'hours and minutes as a number': bars('Date,Time,Open,High,Low,Close,Volume', (minute) => `20240312,93${minute}`),
    'the newest first': bars(HEADER, (minute) => `2024-03-12 09:3${3 - minute}:00`, BARS.toReversed()),
    'an empty bar': `${CLEAN}2024-03-12 09:34:00,,,,,\n`,
  }),
)('%s: the same day', async (_, content) => {
  expect((await imported(content, { date: '2024-03-12' })).flow).toEqual((await imported(CLEAN)).flow);
});

test('bars in UTC that run on after hours are told by their volume', async () => {
  const quiet = (at: number) => at < OPENING_BELL || at >= CLOSING_BELL;
  const times = Array.from({ length: 192 }, (_, bar) => 4 * HOUR + bar * 5 * MINUTE);
  const content = (shift: number) =>
    lines(
      HEADER,
      ...times.map((at) => `2024-03-12 ${showTime(at + shift)},40.07,40.12,40.05,40.09,${quiet(at) ? 300 : 20_000}`),
    );
  const clean = await imported(content(0));
  await expect(imported(content(4 * HOUR))).rejects.toThrow('--zone');
  expect((await imported(content(4 * HOUR), { zone: 'UTC' })).tape).toEqual(clean.tape);
});

test.each([
  ['dates', (day: number) => `2024-03-1${day + 1}`],
  ['dates as numbers', (day: number) => `2024031${day + 1}`],
  ['midnights', (day: number) => `2024-03-1${day + 1} 00:00:00-04:00`],
  ['closing times', (day: number) => `2024-03-1${day + 1} 16:00:00`],
  ['Unix times', (day: number) => String(1_710_250_200 + day * 86_400)],
])('daily bars with %s are refused as such', async (_, time) => {
  await expect(imported(bars(HEADER, time))).rejects.toThrow('daily bars');
  await expect(imported(bars(HEADER, time), { date: '2024-03-12' })).rejects.toThrow('daily bars');
});

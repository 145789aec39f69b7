// Times of day, on a clock or as a bare number, with or without a date in the same cell.
import {
  CLOSING_BELL,
  HOUR,
  MIDNIGHT,
  MINUTE,
  OPENING_BELL,
  SECOND,
  type Time,
} from '../../../core/exchange/market/time.ts';
import type { DecimalMark, TimeForm } from '../../../core/protocol/import.ts';
import { isSerialDate, serialDate } from './dates.ts';
import { readNumber } from './numbers.ts';

export interface Stamp {
  /** As it is written. */
  date: string | null;
  at: Time;
  /** Milliseconds ahead of UTC, when the cell names a zone other than the floor's. */
  offset: number | null;
}

const PLAIN_CLOCK = /^\d\d?:\d\d:\d\d(?:\.\d+)?$/;
const CLOCK =
  /^(?:(.{5,40}?)(?:,? +|[T_:-]))??(\d\d?)(?:[:h](\d\d?)(?:[:m](\d\d?)(?:[.,:](\d+))?s?)?|\.(\d\d)\.(\d\d)(?:[.,](\d+))?) *(?:([ap])\.?m\.?)? *(?:E[SD]?T|(Z|UTC|GMT)|(?:UTC|GMT)?([+-]\d\d):?(\d\d)?)?$/i;
/** Absorbs binary noise when a decimal fraction of a second is cut to milliseconds. */
const NOISE = 1e-4;

export function isInHours(at: Time): boolean {
  return at >= OPENING_BELL && at <= CLOSING_BELL;
}

export function timeFrom(hour: number, minute: number, second: number): Time | null {
  const real = hour >= 0 && hour < 24 && minute >= 0 && minute < 60 && second >= 0 && second < 60;
  return real ? Math.floor(hour * HOUR + minute * MINUTE + second * SECOND + NOISE) : null;
}

function local(at: Time | null, date: string | null = null): Stamp | null {
  return at !== null && at >= 0 && at < MIDNIGHT ? { date, at, offset: null } : null;
}

export function readClock(cell: string): Stamp | null {
  if (PLAIN_CLOCK.test(cell)) {
    const colon = cell.indexOf(':');
    return local(
      timeFrom(Number(cell.slice(0, colon)), Number(cell.slice(colon + 1, colon + 3)), Number(cell.slice(colon + 4))),
    );
  }
  const match = cell.length > 80 ? null : CLOCK.exec(cell.normalize('NFKC'));
  if (!match) return null;
  const [, date = null, hours, , , , , , , half, utc, zoneHours, zoneMinutes = '0'] = match;
  const [minute, second = '0', fraction = '0'] = match[3] === undefined ? match.slice(6, 9) : match.slice(3, 6);
  if (half !== undefined && Number(hours) > 12) return null;
  const hour = half === undefined ? Number(hours) : (Number(hours) % 12) + (half.toLowerCase() === 'p' ? 12 : 0);
  const at = timeFrom(hour, Number(minute), Number(`${second}.${fraction}`));
  if (at === null) return null;
  if (zoneHours === undefined) return { date, at, offset: utc === undefined ? null : 0 };
  return { date, at, offset: Number(zoneHours) * HOUR + Number(zoneHours[0] + zoneMinutes) * MINUTE };
}

const NEW_YORK = new Intl.DateTimeFormat('en-US', { timeZone: 'America/New_York', timeZoneName: 'shortOffset' });
let lastHour = { utc: NaN, date: '', at: 0 };

/** The floor's date and time at an instant, given in milliseconds since 1970. */
export function inNewYork(instant: number): Stamp {
  const utc = Math.floor(instant / HOUR) * HOUR;
  if (utc !== lastHour.utc) {
    const there = new Date(utc + Number(/GMT(-\d)/.exec(NEW_YORK.format(utc))?.[1]) * HOUR);
    lastHour = { utc, date: there.toISOString().slice(0, 10), at: there.getUTCHours() * HOUR };
  }
  return { date: lastHour.date, at: lastHour.at + instant - utc, offset: null };
}

/** Daily TAQ adds three, six or nine digits of a second, and a spreadsheet drops the leading zero. */
function fromHhmmss(value: number): Stamp | null {
  let clock = value;
  while (clock >= 1e6) clock /= 1000;
  return local(timeFrom(Math.floor(clock / 10_000), Math.floor(clock / 100) % 100, clock % 100));
}

function fromUnix(value: number): Stamp | null {
  let seconds = value;
  while (seconds >= 1e10) seconds /= 1000;
  return seconds >= 1e8 && seconds < 4e9 ? inNewYork(Math.round(seconds * SECOND)) : null;
}

const FORMS: Record<TimeForm, (value: number) => Stamp | null> = {
  seconds: (value) => local(Math.floor(value * SECOND + NOISE)),
  milliseconds: (value) => local(Math.floor(value)),
  hhmmss: fromHhmmss,
  'yymmdd-seconds': (value) => {
    const date = String(Math.floor(value / 1e5)).padStart(6, '0');
    return /^(?:19|20)?\d\d(?:0[1-9]|1[0-2])[0-3]\d$/.test(date) ? local((value % 1e5) * SECOND, date) : null;
  },
  spreadsheet: (value) =>
    value < 1 || isSerialDate(value) ? local(Math.round((value % 1) * MIDNIGHT), serialDate(value)) : null,
  unix: fromUnix,
};

/** With no form, the time is on a clock. */
export function readStamp(cell: string, form: TimeForm | null, mark: DecimalMark): Stamp | null {
  if (form === null) return readClock(cell);
  const value = readNumber(cell, mark);
  return value >= 0 && value < 1e20 ? FORMS[form](value) : null;
}

/** Whether numbers such as 36964.41 are a spreadsheet's days and their fractions, rather than seconds. */
function isSpreadsheetTime(values: number[]): boolean {
  const daytime = values.every((value) => (value < 1 || isSerialDate(value)) && value % 1 > 0.16 && value % 1 < 0.84);
  return daytime && new Set(values.map(Math.floor)).size <= Math.max(1, values.length / 2);
}

/** The forms that these numbers could be in. One is an answer; none or several is a question for the user. */
export function possibleForms(values: number[]): TimeForm[] {
  if (isSpreadsheetTime(values)) return ['spreadsheet'];
  const fitting = (['seconds', 'hhmmss', 'milliseconds', 'yymmdd-seconds', 'unix'] as const)
    .map((form) => {
      const times = values.flatMap((value) => (value >= 0 && value < 1e20 ? (FORMS[form](value)?.at ?? []) : []));
      // No market reports before four in the morning.
      const read = times.filter((at) => at >= 4 * HOUR).length;
      return { form, read, inHours: times.filter(isInHours).length };
    })
    .filter(({ read }) => read >= values.length * 0.75);
  const most = Math.max(...fitting.map(({ read }) => read));
  const best = fitting.filter(({ read }) => read === most);
  // Among many different numbers, minutes and seconds that never pass 59 are no accident.
  const isClock = best.some(({ form, read }) => form === 'hhmmss' && read === values.length) && values[0]! < 1e6;
  if (isClock && new Set(values.map((value) => value % 100)).size >= 30) return ['hhmmss'];
  // Nor are last digits that keep to the trading day: as fractions of a second they would be all over the place.
  const joined = best.find(({ form }) => form === 'yymmdd-seconds');
  if (joined && joined.inHours >= Math.max(3, values.length * 0.8)) return [joined.form];
  const trading = best.filter(({ inHours }) => inHours > 0);
  return (trading.length > 0 ? trading : best).map(({ form }) => form);
}

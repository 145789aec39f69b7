// What the import screen and the `import` command say to the importer, and what they get back.
import { z } from 'zod';
import type { Price } from '../exchange/market/price.ts';
import type { Time } from '../exchange/market/time.ts';
import { nothing, uploadIdSchema } from './app.ts';
import type { DayCard } from './library.ts';
import { request } from './request.ts';

export const MAX_IMPORT_FILES = 16;
export const MAX_IMPORT_BYTES = 2_000_000_000;

/** What a column of recorded data can hold. */
export const COLUMN_ROLES = [
  'skip',
  'date',
  'time',
  'price',
  'size',
  'bid',
  'ask',
  'bid-size',
  'ask-size',
  'symbol',
  'suffix',
  'venue',
  'condition',
  'correction',
  'year',
  'month',
  'day',
  'hour',
  'minute',
  'second',
  'millisecond',
  'event',
  'order',
  'direction',
] as const;
export type ColumnRole = (typeof COLUMN_ROLES)[number];

export const DATE_ORDERS = ['mdy', 'dmy', 'ymd'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export const DECIMAL_MARKS = ['point', 'comma'] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

/** The ways in which a time is written as a bare number. */
export const TIME_FORMS = ['seconds', 'milliseconds', 'hhmmss', 'yymmdd-seconds', 'spreadsheet', 'unix'] as const;
export type TimeForm = (typeof TIME_FORMS)[number];

export const importChoicesSchema = z.strictObject({
  date: z.iso.date().optional(),
  symbol: z.string().trim().min(1).max(32).optional(),
  /** For each file in turn; null leaves its columns to be recognised. */
  columns: z
    .array(z.array(z.enum(COLUMN_ROLES)).max(1000).nullable())
    .max(MAX_IMPORT_FILES)
    .optional(),
  dateOrder: z.enum(DATE_ORDERS).optional(),
  decimal: z.enum(DECIMAL_MARKS).optional(),
  time: z.enum(TIME_FORMS).optional(),
  seed: z.int().min(0).max(0xffff_ffff).optional(),
});
/** What the user settles where the files do not. */
export type ImportChoices = z.infer<typeof importChoicesSchema>;
export type ImportChoice = Exclude<keyof ImportChoices, 'seed'>;

export const SKIP_REASONS = {
  'other-date': 'from another date',
  'other-symbol': 'for another symbol',
  'outside-hours': 'before 09:30 or after 16:00',
  correction: 'corrected, cancelled, or a record of either',
  'zero-price': 'with a price of zero',
  'zero-size': 'with no shares',
  'official-price': 'an official opening or closing price, which repeats a trade',
  'not-firm': 'a quote that was not firm',
  'crossed-quote': 'a quote whose bid was not below its offer',
  'unknown-order': 'cancelling an order that is not on the book',
  unreadable: 'unreadable',
} as const;
export type SkipReason = keyof typeof SKIP_REASONS;

export type RecordFormat = 'trades' | 'quotes' | 'lobster-messages' | 'lobster-book';

/** The account of a finished import. `used` and `skipped` add up to `rows`. */
export interface ImportResult {
  rows: number;
  used: number;
  skipped: Partial<Record<SkipReason, number>>;
  /** The files' own trades that were used. */
  recorded: { trades: number; volume: number; vwap: string | null; close: string | null };
  symbol: string;
  date: string | null;
  increment: string;
  /** What was assumed or invented. */
  remarks: string[];
  /** The first few unreadable rows: file, line and cause. */
  warnings: string[];
}

export interface ImportProgress {
  stage: 'reading' | 'building';
  /** From 0 to 1, within the stage. */
  done: number;
}

export interface FilePreview {
  name: string;
  /** Null until its columns make sense. */
  format: RecordFormat | null;
  headings: string[] | null;
  columns: ColumnRole[];
  /** They were told from their contents alone. */
  isGuessed: boolean;
  rows: string[][];
}

/** What was understood, before anything is written. */
export interface ImportPreview {
  files: FilePreview[];
  dates: string[];
  symbols: string[];
  trades: number;
  firstTrades: { at: Time; price: Price; qty: number }[];
  increment: Price | null;
  /** What stands in the way, and the choice that settles it, if one does. */
  obstacle: { message: string; choice: ImportChoice | null } | null;
}

const jobSchema = z.strictObject({
  uploads: z.array(uploadIdSchema).min(1).max(MAX_IMPORT_FILES),
  choices: importChoicesSchema,
});

/** One job runs at a time. One that is cancelled, or overtaken by the next, answers null. */
export const IMPORT_REQUESTS = {
  'import.preview': request<ImportPreview | null>()(jobSchema),
  'import.run': request<{ result: ImportResult; card: DayCard } | null>()(jobSchema),
  'import.cancel': request()(nothing),
};

export interface ImportNotifications {
  'import.progress': ImportProgress;
}

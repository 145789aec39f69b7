import { InvalidArgumentError, Option, type Command } from 'commander';
import { showShares } from '../../../core/exchange/market/money.ts';
import {
  COLUMN_ROLES,
  DATE_ORDERS,
  DECIMAL_MARKS,
  importChoicesSchema,
  SKIP_REASONS,
  TIME_FORMS,
  type ColumnRole,
  type ImportChoices,
  type ImportResult,
  type SkipReason,
} from '../../../core/protocol/import.ts';
import { importDay } from '../../../db/import/import-day.ts';
import { roleNamed } from '../../../db/import/read/headings.ts';

interface Flags extends ImportChoices {
  out: string;
  force?: boolean;
  json?: boolean;
}

const INTERRUPTED = 130;

function checked<Value>(
  schema: { safeParse(value: unknown): { data?: Value } },
  value: unknown,
  expected: string,
): Value {
  const { data } = schema.safeParse(value);
  if (data === undefined) throw new InvalidArgumentError(`It must be ${expected}.`);
  return data;
}

function addColumns(text: string, earlier: (ColumnRole[] | null)[] = []): (ColumnRole[] | null)[] {
  if (text === 'auto') return [...earlier, null];
  const roles = text.split(',').map((name) => {
    const role = roleNamed(name);
    if (role === undefined) throw new InvalidArgumentError(`"${name}" is none of ${COLUMN_ROLES.join(', ')}.`);
    return role;
  });
  return [...earlier, roles];
}

function toUserError(
  { rows, used, skipped, recorded, symbol, date, remarks, warnings }: ImportResult,
  out: string,
): string {
  const { trades, volume, vwap, close } = recorded;
  const count = (number: number): string => showShares(number).padStart(showShares(rows).length + 2);
  return [
    `Imported ${symbol}${date === null ? '' : ` on ${date}`} to ${out}.`,
    `${count(rows)} rows`,
    `${count(used)} used`,
    ...Object.entries(skipped).map(
      ([reason, number]) => `${count(number)} left out: ${SKIP_REASONS[reason as SkipReason]}`,
    ),
    ...warnings,
    trades === 0
      ? 'The record has no trades.'
      : `Recorded: ${showShares(trades)} trades, ${showShares(volume)} shares, VWAP ${vwap}, close ${close}.`,
    ...remarks.map((remark) => `- ${remark}`),
  ].join('\n');
}

async function run(paths: string[], { out, force, json, ...choices }: Flags): Promise<void> {
  // Ctrl-C is heard as a cancel, so that the unfinished day is cleared away.
  const stop = new AbortController();
  const cancel = (): void => stop.abort();
  process.once('SIGINT', cancel).once('SIGTERM', cancel);
  try {
    const files = paths.map((path) => ({ path, name: path }));
    const result = await importDay(files, choices, { out, force, signal: stop.signal });
    console.log(json ? JSON.stringify(result) : toUserError(result, out));
  } catch (error) {
    if (!stop.signal.aborted) throw error;
    process.exitCode = INTERRUPTED;
  } finally {
    process.off('SIGINT', cancel).off('SIGTERM', cancel);
  }
}

export function addImportCommand(program: Command): void {
  const { date, symbol, seed } = importChoicesSchema.shape;
  program
    .command('import')
    .description('turn recorded market data (LOBSTER, TAQ or a table of trades) into a day that can be traded')
    .argument('<file...>', 'the data, in any order, plain or gzipped')
    .requiredOption('--out <day>', 'the day file to write')
    .option('--date <YYYY-MM-DD>', 'the day to take, or the date of a file that has none', (text) =>
      checked(date, text, 'a date such as 2001-03-04'),
    )
    .option('--symbol <symbol>', 'the stock to take, or the name of one that has none', (text) =>
      checked(symbol, text, '1 to 32 characters'),
    )
    .option(
      '--columns <list>',
      `a file's columns in order; once for each file, or "auto": ${COLUMN_ROLES.join(', ')}`,
      addColumns,
    )
    .addOption(new Option('--date-order <order>', 'how to read 03/04/2001').choices(DATE_ORDERS))
    .addOption(new Option('--decimal <mark>', 'the decimal mark').choices(DECIMAL_MARKS))
    .addOption(new Option('--time <form>', 'how to read a time that is a bare number').choices(TIME_FORMS))
    .option('--seed <number>', 'for what has to be invented (default: 1)', (text) =>
      checked(seed, /^\d+$/.test(text) ? Number(text) : NaN, 'a whole number from 0 to 4294967295'),
    )
    .option('--force', 'overwrite an existing day')
    .option('--json', 'print the account as JSON')
    .action(run);
}

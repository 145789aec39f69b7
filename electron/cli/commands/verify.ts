import type { Command } from 'commander';
import { DamagedDay } from '../../../core/bad-input.ts';
import { showShares } from '../../../core/exchange/market/money.ts';
import { atOnce } from '../../../db/day/at-once.ts';
import { withDay } from '../../../db/day/day-file.ts';
import { findingSoundStart, soundStartWords } from '../../../db/day/recover.ts';
import { verifyDay, type DayTotals } from '../../../db/day/verify.ts';

export function addVerifyCommand(program: Command): void {
  program
    .command('verify')
    .description('check a day and replay it')
    .argument('<day>', 'a .postday file')
    .option('--json', 'print the totals as JSON')
    .action((path: string, { json }: { json?: boolean }) => printTotals(`${path} is sound.`, verify(path), json));
}

function verify(path: string): DayTotals {
  try {
    return withDay(path, verifyDay);
  } catch (error) {
    if (!(error instanceof DamagedDay)) throw error;
    const start = atOnce(findingSoundStart(path));
    if (start === null) throw error;
    throw new DamagedDay(`${error.message} ${soundStartWords(start)} The recover command saves that as a new day.`);
  }
}

export function printTotals(heading: string, totals: DayTotals, json: boolean | undefined): void {
  if (json) return console.log(JSON.stringify({ ok: true, ...totals }));
  const { events, trades, volume, vwap, close, autoEx, citations, stateHash } = totals;
  console.log(heading);
  console.log(
    `${showShares(events)} events; ${showShares(trades)} trades (${showShares(autoEx)} automatic); volume ${showShares(volume)}`,
  );
  console.log(`VWAP ${vwap ?? 'none'}; last sale ${close ?? 'none'}; ${citations} citations against the specialist`);
  console.log(`State hash ${stateHash}`);
}

import type { Command } from 'commander';
import { showShares } from '../../../core/market/money.ts';
import { withDay } from '../../../db/day/day-file.ts';
import { verifyDay, type DayTotals } from '../../../db/day/verify.ts';

export function addVerifyCommand(program: Command): void {
  program
    .command('verify')
    .description('check a day and replay it')
    .argument('<day>', 'a .postday file')
    .option('--json', 'print the totals as JSON')
    .action((path: string, { json }: { json?: boolean }) =>
      printTotals(`${path} is sound.`, withDay(path, verifyDay), json),
    );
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

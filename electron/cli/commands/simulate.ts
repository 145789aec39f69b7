import { InvalidArgumentError, Option, type Command } from 'commander';
import { BadInput } from '../../../core/bad-input.ts';
import { rulebookIdSchema } from '../../../core/exchange/market/terms.ts';
import { ACTIVITIES, CHARACTERS, DEFAULT_PLAN, planSchema, type Plan } from '../../../core/simulation/plan.ts';
import { withDay } from '../../../db/day/day-file.ts';
import { makeDay, sourceFromDay, sourceFromPlan } from '../../../db/day/make.ts';
import { verifyDay, verifyOrigin } from '../../../db/day/verify.ts';
import { printTotals } from './verify.ts';

interface Options extends Partial<Plan> {
  out: string;
  flow?: string;
  force?: boolean;
  json?: boolean;
}

export function addSimulateCommand(program: Command): void {
  const generated = (flags: string, description: string): Option => new Option(flags, description).conflicts('flow');
  program
    .command('simulate')
    .description('let the model specialist trade a generated day, or the order flow of a saved or imported one')
    .requiredOption('--out <day>', 'the day to write')
    .addOption(
      new Option('--rulebook <rulebook>', `default: ${DEFAULT_PLAN.rulebook}, or that of --flow`).choices(
        rulebookIdSchema.options,
      ),
    )
    .option(
      '--seed <number>',
      `one seed gives one day (default: ${DEFAULT_PLAN.seed}); a saved flow needs none`,
      wholeNumber(0, 0xffff_ffff),
    )
    .option('--flow <day>', "trade this day's incoming orders")
    .addOption(generated('--character <kind>', `default: ${DEFAULT_PLAN.character}`).choices(CHARACTERS))
    .addOption(
      generated('--minutes <number>', 'close early (default: the whole day)').argParser(
        wholeNumber(5, DEFAULT_PLAN.minutes),
      ),
    )
    .addOption(
      generated(
        '--stocks <list>',
        `up to six of ${ACTIVITIES.join(', ')} (default: ${DEFAULT_PLAN.stocks.join()})`,
      ).argParser(activities),
    )
    .option('--force', 'overwrite an existing --out')
    .option('--json', 'print the totals as JSON')
    .action(simulate);
}

function simulate({ out, flow, force, json, ...chosen }: Options): void {
  if (flow === undefined) {
    makeDay(out, sourceFromPlan({ ...DEFAULT_PLAN, ...chosen }, { date: null }), { force, traded: true });
  } else {
    withDay(flow, (day) => {
      if (day.isAt(out)) throw new BadInput(`--out and --flow are both ${out}: choose another --out.`);
      verifyOrigin(day);
      makeDay(out, sourceFromDay(day, chosen.rulebook), { force, traded: true });
    });
  }
  printTotals(`Saved ${out}.`, withDay(out, verifyDay), json);
}

function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${min} to ${max}.`);
  };
}

function activities(text: string): Plan['stocks'] {
  const stocks = planSchema.shape.stocks.safeParse(text.split(',').map((word) => word.trim()));
  if (stocks.success) return stocks.data;
  throw new InvalidArgumentError(`Give one to six of ${ACTIVITIES.join(', ')}, with commas between.`);
}

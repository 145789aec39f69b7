import { existsSync, writeFileSync } from 'node:fs';
import type { Command } from 'commander';
import { dayWords, modelName, scoreWords, traderName, type Report } from '../../../core/analysis/report.ts';
import { figureOf } from '../../../core/analysis/scorecard.ts';
import { sideBySide } from '../../../core/analysis/side-by-side.ts';
import { BadInput } from '../../../core/bad-input.ts';
import { timeText } from '../../../core/exchange/market/time.ts';
import { atOnce } from '../../../db/day/at-once.ts';
import { isSameFile, withDay } from '../../../db/day/day-file.ts';
import { reportPage } from '../../../db/export/report-page.ts';
import { reporting } from '../../../db/export/report.ts';

interface Options {
  out?: string;
  force?: boolean;
  json?: boolean;
}

export function addReportCommand(program: Command): void {
  program
    .command('report')
    .description("print a day's scorecard, beside the model specialist's on the same orders")
    .argument('<day>', 'a .postday file')
    .option('--out <file>', 'also write it as one printable HTML file')
    .option('--force', 'overwrite an existing --out')
    .option('--json', 'print it as JSON')
    .action(printReport);
}

function printReport(path: string, { out, force, json }: Options): void {
  if (out !== undefined && isSameFile(path, out)) throw new BadInput(`--out is ${path} itself: choose another.`);
  if (out !== undefined && existsSync(out) && !force) {
    throw new BadInput(`${out} already exists. Use --force to overwrite it.`);
  }
  const report = withDay(path, (day) => atOnce(reporting(day)));
  if (out !== undefined) writeFileSync(out, reportPage(report));
  console.log(json ? JSON.stringify(asJson(report)) : asLines(report).map(printable).join('\n'));
}

function asJson({ info, setup, isFinished, own: { card }, model }: Report): object {
  const figures = card.figures.map(({ id, name, unit, value, marks }): [string, object] => [
    id,
    { name, unit, value, model: figureOf(model.card, id)?.value, moments: marks.map(({ seq }) => seq) },
  ]);
  return {
    ok: true,
    title: info.title,
    trainee: info.trainee ?? null,
    rulebook: setup.rulebook,
    finished: isFinished,
    through: timeText(card.through),
    trader: card.trader,
    score: card.score,
    figures: Object.fromEntries(figures),
    citations: card.slips.map(({ seq, at, stock, rule, fine, mistake, text }) => {
      return { moment: seq, at: timeText(at), stock, rule, fine, mistake, message: text };
    }),
  };
}

function asLines(report: Report): string[] {
  const { info, setup, own, model } = report;
  const [name, modelsName] = [traderName(info), modelName(setup)];
  const line = (label: string, mine: string, models: string, basis = ''): string =>
    `${label.padEnd(42)}${mine.padStart(Math.max(14, name.length))}  ${models.padStart(modelsName.length)}  ${basis}`.trimEnd();
  const table = sideBySide([own.card, model.card]).flatMap((group) => [
    group.name,
    ...group.rows.map(({ name: label, isPart, cells: [mine, models] }) =>
      line(`${isPart ? '    ' : '  '}${label}`, mine!.text, models!.text, isPart ? '' : mine!.basis),
    ),
  ]);
  return [info.title, dayWords(report), scoreWords(own.card), '', line('', name, modelsName), ...table];
}

/** A title from someone else's file must not be able to drive the terminal. */
function printable(line: string): string {
  return line.replace(/\p{Cc}/gu, ' ');
}

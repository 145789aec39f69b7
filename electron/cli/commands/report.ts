import { existsSync, writeFileSync } from 'node:fs';
import type { Command } from 'commander';
import {
  MOMENTS_SHOWN,
  MONEY_SOURCES,
  PARTS,
  type CostlyMoment,
  type Debrief,
} from '../../../core/analysis/grade/types.ts';
import { BASIS_NAMES, costWords, helpWords, MONEY_NAMES, PART_NAMES } from '../../../core/analysis/grade/words.ts';
import { dayWords, modelName, scoreWords, traderName, type Report } from '../../../core/analysis/report.ts';
import { figureOf } from '../../../core/analysis/scorecard.ts';
import { sideBySide } from '../../../core/analysis/side-by-side.ts';
import { BadInput } from '../../../core/bad-input.ts';
import { showMoney } from '../../../core/exchange/market/money.ts';
import { showTime, timeText } from '../../../core/exchange/market/time.ts';
import { atOnce } from '../../../db/day/at-once.ts';
import { isSameFile, withDay } from '../../../db/day/day-file.ts';
import { debriefing } from '../../../db/day/runs.ts';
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
    .description("print a day's grade and scorecard, beside the model specialist's on the same day")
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
  const [report, debrief] = withDay(path, (day) => [atOnce(reporting(day)), atOnce(debriefing(day))] as const);
  if (out !== undefined) writeFileSync(out, reportPage(report));
  console.log(json ? JSON.stringify(asJson(report, debrief)) : asLines(report, debrief).map(printable).join('\n'));
}

function asJson({ info, setup, isFinished, own: { card }, model }: Report, debrief: Debrief): object {
  const figures = card.figures.map(({ id, name, unit, value, marks }): [string, object] => [
    id,
    { name, unit, value, model: figureOf(model.card, id)?.value, moments: marks.map(({ seq }) => seq) },
  ]);
  const { takenOverAt } = debrief.help;
  return {
    ok: true,
    title: info.title,
    trainee: info.trainee ?? null,
    rulebook: setup.rulebook,
    finished: isFinished,
    through: timeText(card.through),
    trader: card.trader,
    grade: debrief.grade,
    net: debrief.net,
    model: { grade: debrief.model, net: debrief.modelNet },
    help: { ...debrief.help, takenOverAt: takenOverAt === null ? null : timeText(takenOverAt) },
    basis: debrief.basis,
    summary: debrief.summary,
    money: debrief.money,
    costliest: debrief.moments.map(({ key, kind, stock, at, seq, points, dollars, text, model: instead, why }) => {
      return { key, kind, stock, at: timeText(at), moment: seq, points, dollars, text, model: instead, why };
    }),
    score: card.score,
    figures: Object.fromEntries(figures),
    citations: card.slips.map(({ seq, at, stock, rule, fine, mistake, text }) => {
      return { moment: seq, at: timeText(at), stock, rule, fine, mistake, message: text };
    }),
  };
}

function asLines(report: Report, debrief: Debrief): string[] {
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
  const { grade, money, modelMoney } = debrief;
  return [
    info.title,
    dayWords(report),
    `Grade ${grade.total}, beside the model's ${debrief.model.total}. ${helpWords(debrief.help)}.`,
    ...debrief.summary,
    '',
    line('', name, modelsName),
    line('Grade', `${grade.total}`, `${debrief.model.total}`),
    ...PARTS.map((part) => line(`  ${PART_NAMES[part]}`, `${grade[part]}`, `${debrief.model[part]}`)),
    line(`Net, at ${BASIS_NAMES[debrief.basis]}`, showMoney(debrief.net), showMoney(debrief.modelNet)),
    ...MONEY_SOURCES.map((source) =>
      line(`  ${MONEY_NAMES[source]}`, showMoney(money[source]), showMoney(modelMoney[source])),
    ),
    '',
    ...momentLines(debrief.moments.slice(0, MOMENTS_SHOWN)),
    scoreWords(own.card),
    '',
    line('', name, modelsName),
    ...table,
  ];
}

function momentLines(moments: readonly CostlyMoment[]): string[] {
  const lines = moments.flatMap((moment) => [
    `  ${showTime(moment.at)} ${moment.stock}  ${moment.title}: ${costWords(moment)}`,
    ...[moment.text, moment.model, moment.why].map((sentence) => `    ${sentence}`),
  ]);
  return lines.length === 0 ? [] : ['The costliest moments', ...lines, ''];
}

/** A title from someone else's file must not be able to drive the terminal. */
function printable(line: string): string {
  return line.replace(/\p{Cc}/gu, ' ');
}

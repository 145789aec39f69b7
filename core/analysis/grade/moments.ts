// Ranks what went wrong by its share of the points that the total lost.
import { rounded } from '../figure.ts';
import { totalFor, type Assessment, type Bench } from './assess.ts';
import { findingsIn, type Finding } from './findings.ts';
import type { DayRecord } from './record.ts';
import { sum } from './series.ts';
import { PARTS, type CostlyMoment, type Part } from './types.ts';

const MOMENTS_KEPT = 30;
const LEAST_POINTS = 0.1;

export function costlyMoments(own: Assessment, par: Assessment, bench: Bench): CostlyMoment[] {
  const found = findingsIn(own, par, bench);
  const rates = pointsPerLoss(own, par, bench, found.flat());
  const pointsIn = (findings: readonly Finding[], part: Part): number =>
    rates[part] * sum(findings.map((finding) => lossTo(part, finding)));
  const pointsOf = (findings: readonly Finding[]): number => sum(PARTS.map((part) => pointsIn(findings, part)));

  const groups = found.flatMap((all, index) =>
    [...Map.groupBy(all, ({ key }) => key).values()].map((findings) => {
      return { stock: bench.sticks[index]!.symbol, findings, points: pointsOf(findings) };
    }),
  );
  const costliest = groups.filter(({ points }) => points >= LEAST_POINTS).sort((a, b) => b.points - a.points);
  return costliest.slice(0, MOMENTS_KEPT).map(({ stock, findings, points }) => {
    const main =
      findings.find(({ kind }) => kind === 'bell') ??
      findings.reduce((a, b) => (pointsOf([b]) > pointsOf([a]) ? b : a));
    const { key, kind, at, order = null, words } = main;
    const { rule = null, mistake = null } = findings.find((each) => each.rule) ?? {};
    const dollars = rounded(sum(findings.map((finding) => lossTo('money', finding))));
    return {
      key: `${stock} ${key}`,
      kind,
      part:
        kind === 'citation' ? 'rules' : PARTS.reduce((a, b) => (pointsIn(findings, b) > pointsIn(findings, a) ? b : a)),
      stock,
      at,
      ...startOf(own.record, main),
      points: Math.round(10 * points) / 10,
      dollars: dollars > 0 ? dollars : null,
      ...words(),
      order,
      rule,
      mistake,
    };
  });
}

function lossTo(part: Part, finding: Finding): number {
  return Math.max(0, finding[part === 'money' ? 'dollars' : part] ?? 0);
}

/** The total's lost points are shared among the parts by their losses, and within a part among what was found. */
function pointsPerLoss(
  own: Assessment,
  par: Assessment,
  { stake }: Bench,
  findings: readonly Finding[],
): Record<Part, number> {
  const perLoss = (100 - totalFor(own.losses)) / sum(Object.values(own.losses));
  const behind = sum(par.takings.map(({ graded }) => graded)) - sum(own.takings.map(({ graded }) => graded));
  const rate = (part: Part, least: number): number => {
    const whole = Math.max(least, sum(findings.map((finding) => lossTo(part, finding))));
    return whole === 0 ? 0 : (perLoss * own.losses[part]) / whole;
  };
  return {
    rules: rate('rules', own.losses.rules),
    market: rate('market', own.losses.market),
    money: rate('money', Math.max(behind, own.losses.money * stake)),
  };
}

function startOf({ times }: DayRecord, { back, at }: Finding): Pick<CostlyMoment, 'seq' | 'from'> {
  if ('before' in back) return { seq: back.before - 1, from: at };
  const from = Math.max(times[0]!, back.to);
  const seq = times.findLastIndex((time) => time <= from);
  return { seq, from };
}

/** One measurement, with what it is judged against. */
export interface Figure {
  what: string;
  value: number;
  unit: string;
  /** Measured in the same run, in the same unit. */
  baseline?: { what: string; value: number };
  /** With `times`, the bound is on value ÷ baseline. A figure without a target is only shown. */
  target?: ({ atLeast: number } | { atMost: number }) & { times?: true };
}

/** Prints a figure. A miss makes the run exit with 1 once every benchmark has had its turn. */
export function report(figure: Figure): void {
  const { line, met } = judge(figure);
  console.log(line);
  if (!met) process.exitCode = 1;
}

export function judge({ what, value, unit, baseline, target }: Figure): { line: string; met: boolean } {
  const ratio = baseline ? value / baseline.value : NaN;
  const parts = [`${what}: ${rounded(value)} ${unit}`];
  if (baseline) parts.push(`${baseline.what}: ${rounded(baseline.value)} ${unit} (${rounded(ratio)}×)`);
  if (!target) return { line: `          ${parts.join(' | ')}`, met: true };

  const judged = target.times ? ratio : value;
  const met = 'atLeast' in target ? judged >= target.atLeast : judged <= target.atMost;
  const bound = 'atLeast' in target ? `at least ${rounded(target.atLeast)}` : `at most ${rounded(target.atMost)}`;
  parts.push(`target: ${bound}${target.times ? '×' : ` ${unit}`}`);
  return { line: `  ${met ? 'met   ' : 'MISSED'}  ${parts.join(' | ')}`, met };
}

function rounded(value: number): string {
  return value.toLocaleString('en-US', value >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 });
}

/** By nearest rank: `percentile(samples, 50)` is the median. */
export function percentile(samples: number[], percent: number): number {
  return samples.toSorted((a, b) => a - b)[Math.max(0, Math.ceil((samples.length * percent) / 100) - 1)] ?? NaN;
}

export async function elapsedMs(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** The median of what `measure` returns, over several runs one after another. */
export async function medianOf(runs: number, measure: () => number | Promise<number>): Promise<number> {
  const samples: number[] = [];
  while (samples.length < runs) samples.push(await measure());
  return percentile(samples, 50);
}

/** The most memory that this benchmark's process has held. */
export function peakMemoryMb(): number {
  return process.resourceUsage().maxRSS / 1024;
}

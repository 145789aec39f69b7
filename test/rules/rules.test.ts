import { globSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import * as terms from '../../core/exchange/market/terms.ts';
import { playScenario, type Played } from '../../core/training/scenarios/play.ts';
import { readScenario } from '../../core/training/scenarios/read.ts';
import { writeScenario } from '../../core/training/scenarios/write.ts';
import { readScenarioFile } from '../../db/scenario-file.ts';

const files = globSync('**/*.yaml', { cwd: import.meta.dirname }).sort();
const read = (file: string) => readScenarioFile(join(import.meta.dirname, file));

test.each(files)('%s', (file) => {
  const scenario = read(file);
  expect(scenario.expect).not.toBeNull();
  expect(playScenario(scenario).result.failures).toEqual([]);

  const commands = scenario.steps.map((step) => step.command);
  const again = readScenario(writeScenario(scenario.setup, commands), file);
  expect([again.setup, again.steps.map((step) => step.command)]).toEqual([scenario.setup, commands]);
});

const IN_MARKET_DUTIES_TEST = ['104.10', 'cut-off'];

describe('together the scenarios meet', () => {
  let played: Played[] | undefined;
  const all = () => (played ??= files.map((file) => playScenario(read(file))));
  const entries = () => all().flatMap((each) => each.entries);
  const inEvents = (field: string, type: string) =>
    entries().flatMap(({ events }) => events.filter((e) => e.type === type).map((e) => Reflect.get(e, field)));

  test.each<[string, readonly string[], () => unknown[]]>([
    ['routing reason', terms.routingSchema.options, () => inEvents('reason', 'routed')],
    ['rejection', terms.rejectionSchema.options, () => inEvents('code', 'rejected')],
    ['refusal', terms.refusalCodeSchema.options, () => entries().map((entry) => entry.refusal?.code)],
    ['citation', terms.citedRuleSchema.options, () => inEvents('rule', 'cited')],
    ['citation narrowly avoided', terms.citedRuleSchema.options, () => files.flatMap((f) => read(f).expect?.notCited)],
    ['kind of print', terms.printKindSchema.options, () => inEvents('kind', 'printed')],
    ['ground for a fill', terms.groundSchema.options, () => inEvents('ground', 'filled')],
  ])(
    'every %s',
    (_, codes, found) => {
      const met = new Set(found());
      expect(codes.filter((code) => !met.has(code) && !IN_MARKET_DUTIES_TEST.includes(code))).toEqual([]);
    },
    60_000,
  );
});

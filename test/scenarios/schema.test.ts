import { readFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { expect, test } from 'vitest';
import { actionFields } from '../../core/exchange/engine/commands.ts';
import { playScenario } from '../../core/training/scenarios/play.ts';
import { readScenario } from '../../core/training/scenarios/read.ts';
import { fileSchema, scenarioJsonSchema } from '../../core/training/scenarios/schema.ts';
import { writtenPrice, writtenTime } from '../../core/training/scenarios/values.ts';

const manual = readFileSync(new URL('../../docs/scenarios.md', import.meta.url), 'utf8');

test('the example in docs/scenarios.md passes', () => {
  const example = /```yaml([^`]+)/.exec(manual)![1]!;
  expect(playScenario(readScenario(example, 'example')).result).toMatchObject({ failures: [], tape: [{ qty: 400 }] });
});

test('docs/scenario.schema.json is current (`npx vitest run test/scenarios -u` writes it)', async () => {
  const options = { ...(await resolveConfig(import.meta.filename)), parser: 'json' };
  const text = await format(JSON.stringify(scenarioJsonSchema()), options);
  await expect(text).toMatchFileSnapshot('../../docs/scenario.schema.json');
});

test('docs/scenarios.md has a row for every verb that names all its fields', () => {
  const steps = manual.slice(manual.indexOf('\n## Steps'), manual.indexOf('\n## Expectations'));
  for (const [verb, fields] of Object.entries(actionFields(writtenPrice, writtenTime))) {
    const row = verb === 'order' ? steps : steps.split('\n').find((line) => line.startsWith(`| \`${verb}\``));
    expect(row, verb).toBeDefined();
    for (const field of Object.keys(fields)) expect(row, verb).toContain(`\`${field}\``);
  }
  for (const field of Object.keys(fileSchema.shape.stocks.valueType.shape)) expect(manual).toContain(`\`${field}\``);
});

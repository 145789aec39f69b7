import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { readScenario } from '../../core/training/scenarios/read.ts';
import { makeDay } from '../../db/day/make.ts';

/** An untraded day in a data folder's library, whose incoming orders are a scenario's steps. Returns its id. */
export function putDay(dataDir: string, yaml: string, { exam = false } = {}) {
  const { title, setup, steps } = readScenario(yaml, 'day.yaml');
  const id = `${title.replaceAll(' ', '-')}.postday`;
  mkdirSync(join(dataDir, 'days'), { recursive: true });
  const info = { title, kind: 'scenario' as const, date: null, remarks: [], exam };
  makeDay(join(dataDir, 'days', id), { info, setup, flow: steps.map(({ command }) => command), recorded: [] });
  return id;
}

// The Python starter on a hundred seeds, through the built program, with the model's day on each.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../../electron/paths.ts';
import { BIN } from '../support/host-process.ts';
import { elapsedMs, report } from './harness.ts';

const python = process.platform === 'win32' ? 'python' : 'python3';
if (spawnSync(python, ['--version']).status !== 0) {
  console.log('          not measured: it needs Python');
  process.exit();
}

async function seconds(...args: string[]) {
  const ms = await elapsedMs(() => {
    const line = [BIN, 'simulate', '--seeds', '1-100', '--minutes', '30', '--json', ...args];
    const { status, stdout, stderr } = spawnSync(process.execPath, line, { cwd: join(PACKAGE_ROOT, 'docs/bots') });
    if (status !== 0 || JSON.parse(String(stdout)).days.length !== 100) throw new Error(String(stderr));
  });
  return ms / 1000;
}

report({
  what: "100 half-hour days by the Python starter, with the model's",
  value: await seconds('--bot', `${python} starter.py`),
  unit: 's',
  baseline: { what: "the model's alone", value: await seconds() },
  target: { atMost: 60 },
});

// The command line's frame around commands that end in each possible way.
import { readFileSync } from 'node:fs';
import { BadInput, DamagedDay } from '../../core/bad-input.ts';
import { runProgram } from '../../electron/cli/program.ts';

const ENDINGS: Record<string, () => unknown> = {
  bad: () => Promise.reject(new BadInput('a.yaml:3: no such side')),
  damaged: () => Promise.reject(new DamagedDay('a.postday: the journal was altered')),
  missing: () => readFileSync('no-such.csv'),
  fault: () => Promise.reject(new TypeError('our own fault')),
  flood: () => process.stdout.write('row\n'.repeat(1_000_000)),
};

await runProgram(process.argv.slice(2), [
  (program) =>
    program
      .command('end <how>')
      .option('--json')
      .action(async (how: string) => {
        await ENDINGS[how]?.();
      }),
]);

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { runCli, runNode } from '../support/cli.ts';

const SAMPLE = join(import.meta.dirname, 'sample-program.ts');

test.each([
  [['end', 'bad'], 2, 'a.yaml:3: no such side'],
  [['end', 'damaged'], 1, 'a.postday: the journal was altered'],
  [['end', 'missing'], 2, 'no-such.csv: no such file or folder'],
  [['edn', '--out', 'a'], 2, 'edn: no such day file or command (did you mean end?)'],
  [['end'], 2, "missing required argument 'how'"],
  [['end', 'bad', '--jsno'], 2, "unknown option '--jsno' (Did you mean --json?)"],
])('%j exits with %i and one line', (args, status, message) => {
  expect(runNode([SAMPLE, ...args])).toEqual({ status, stdout: '', stderr: `specialist-post: ${message}\n` });
});

test('with --json an error is also one line of JSON', () => {
  const { status, stdout } = runNode([SAMPLE, 'end', 'bad', '--json']);
  expect(status).toBe(2);
  expect(JSON.parse(stdout)).toEqual({ ok: false, error: 'a.yaml:3: no such side' });
});

test("a fault of the program's own is not passed off as bad input", () => {
  const { status, stderr } = runNode([SAMPLE, 'end', 'fault']);
  expect(status).toBe(1);
  expect(stderr).toContain('TypeError: our own fault');
});

test('a reader that stops early ends the program quietly', async () => {
  const child = spawn(process.execPath, [SAMPLE, 'end', 'flood']);
  child.stdout.once('data', () => child.stdout.destroy());
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
});

test('--version and --help succeed', () => {
  expect(runCli(['--version'])).toEqual({ status: 0, stdout: `${manifest.version}\n`, stderr: '' });
  expect(runCli(['--help'])).toMatchObject({ status: 0, stdout: expect.stringContaining('Exit codes') });
});

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readScenarioFile } from '../../db/scenario-file.ts';
import { runCli } from '../support/cli.ts';
import { tempDir } from '../support/temp.ts';

const GOOD = readFileSync(new URL('../rules/examples/direct-plus/default-quote.yaml', import.meta.url), 'utf8');
const FILES = {
  'good.yaml': GOOD,
  'wrong.yaml': GOOD.replace('position: -100', 'position: 0'),
  'bad.yaml': GOOD.replace('do: quote', 'do: quot'),
};

function folder() {
  const cwd = tempDir();
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(cwd, name), text);
  return cwd;
}

test('a file that cannot be used exits with 2, and hides no other', () => {
  const files = ['bad.yaml', 'missing.yaml', 'wrong.yaml', 'good.yaml'];
  const { status, stdout, stderr } = runCli(['run', '--json', ...files], { cwd: folder() });
  expect(status).toBe(2);
  expect(stderr.trim().split('\n')).toEqual([
    'specialist-post: bad.yaml:7: "do" cannot be "quot". Did you mean "quote"?',
    'specialist-post: missing.yaml: no such file or folder',
  ]);
  const lines = stdout.trim().split('\n');
  expect(lines.map((line) => JSON.parse(line))).toMatchObject(
    files.map((file) => ({ file, ok: file === 'good.yaml' })),
  );
});

test('a failed expectation exits with 1 and says what differed', () => {
  const { status, stdout } = runCli(['run', 'wrong.yaml'], { cwd: folder() });
  expect(status).toBe(1);
  expect(stdout).toMatch(/^FAIL wrong\.yaml/);
  expect(stdout).toContain('position: expected 0, got -100');
});

test('--out saves a day, and overwrites one only with --force', () => {
  const cwd = folder();
  const save = (...more: string[]) => runCli(['run', '--out', 'a.postday', ...more], { cwd });
  expect(save('good.yaml').status).toBe(0);
  const saved = readFileSync(join(cwd, 'a.postday'));
  expect(saved.subarray(0, 6).toString()).toBe('SQLite');
  expect(save('wrong.yaml')).toMatchObject({ status: 2, stderr: expect.stringContaining('--force') });
  expect(save('good.yaml', 'wrong.yaml', '--force').status).toBe(2);
  expect(readFileSync(join(cwd, 'a.postday')).equals(saved)).toBe(true);
  expect(save('good.yaml', '--force').status).toBe(0);
}, 30_000);

test('a file saved by Notepad as UTF-16 with CRLF reads the same', () => {
  const cwd = folder();
  const path = join(cwd, 'good.yaml');
  const plain = readScenarioFile(path);
  writeFileSync(path, `\uFEFF${GOOD.replaceAll('\n', '\r\n')}`, 'utf16le');
  expect(readScenarioFile(path)).toEqual(plain);
});

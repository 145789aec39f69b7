import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { runElectronOrFallBack } from '../../electron/launch/choose-shell.ts';
import { dataDir, PACKAGE_ROOT } from '../../electron/paths.ts';
import { tempDir } from '../support/temp.ts';

afterEach(() => void vi.restoreAllMocks());

const NO_NETWORK = 'process.exit(1);';
/** A download that leaves a script where Electron's binary would be. */
const arrives = (exitCode: number, complaint = '') => `
  fs.writeFileSync('dist/electron', '#!/bin/sh\\necho "ran $*" >> "' + __dirname + '/log"\\necho "${complaint}" >&2\\nexit ${exitCode}', { mode: 0o755 });
  fs.writeFileSync('path.txt', 'electron');`;

/** A stand-in for the electron package, whose downloader does what the test says. */
function mockElectron() {
  const packageDir = tempDir();
  mkdirSync(join(packageDir, 'dist'));
  const log = join(packageDir, 'log');
  const said = vi.spyOn(console, 'error').mockImplementation(() => {});
  const fallBack = vi.fn(async () => {});
  const base = { packageDir, dataDir: join(packageDir, 'data'), day: undefined, insist: false };
  function start(downloader: string, changes = {}) {
    const preamble = `const fs = require('fs'); process.chdir(__dirname); fs.appendFileSync('log', 'download\\n');`;
    writeFileSync(join(packageDir, 'install.js'), preamble + downloader);
    said.mockClear();
    return runElectronOrFallBack({ ...base, stop: new AbortController().signal, ...changes }, fallBack);
  }
  return {
    start,
    fallBack,
    said: () => said.mock.calls.flat(),
    happened: () => (existsSync(log) ? readFileSync(log, 'utf8').trim().split('\n') : []),
  };
}

test('a failed download falls back, and the next start does not wait for another', async () => {
  const { start, fallBack, said, happened } = mockElectron();
  await start(NO_NETWORK);
  await start(NO_NETWORK);
  expect(happened()).toEqual(['download']);
  expect(fallBack).toHaveBeenCalledTimes(2);
  expect(said()).toEqual([
    'Electron could not be downloaded, so Specialist Post opens in a browser window (--electron tries again).',
  ]);
});

test('--electron does not fall back', async () => {
  const { start, fallBack } = mockElectron();
  await expect(start(NO_NETWORK, { insist: true })).rejects.toThrow('Electron could not be downloaded');
  expect(fallBack).not.toHaveBeenCalled();
});

test('without the electron package it falls back at once', async () => {
  const { start, fallBack, said } = mockElectron();
  await start(NO_NETWORK, { packageDir: undefined });
  expect(said()).toEqual(['Electron is not installed, so Specialist Post opens in a browser window.']);
  expect(fallBack).toHaveBeenCalledOnce();
});

test('Ctrl+C during the download opens nothing, and is not remembered as a failure', async () => {
  const { start, fallBack, said } = mockElectron();
  await start('setTimeout(() => {}, 60_000);', { stop: AbortSignal.timeout(100) });
  expect(fallBack).not.toHaveBeenCalled();
  await start(NO_NETWORK);
  expect(said()[0]).toMatch(/^Downloading/);
});

describe.skipIf(process.platform === 'win32')('with a binary', () => {
  test('--electron downloads again, and from then on Electron is the default', async () => {
    const { start, fallBack, happened } = mockElectron();
    await start(NO_NETWORK);
    await start(arrives(0), { insist: true });
    await start(NO_NETWORK, { day: '/days/a.postday' });
    expect(happened()).toEqual(['download', 'download', `ran ${PACKAGE_ROOT}`, `ran ${PACKAGE_ROOT} /days/a.postday`]);
    expect(fallBack).toHaveBeenCalledOnce();
  });

  test.each([
    [
      'FATAL: The SUID sandbox helper binary was found, but is not configured correctly.',
      /AppArmor.*\n.*chmod 4755 '.*chrome-sandbox'$/,
    ],
    [
      'electron: error while loading shared libraries: libnss3.so: cannot open',
      /needs the library libnss3\.so\. Install/,
    ],
  ])('%s is explained, with its remedy', async (complaint, advice) => {
    const { start, said } = mockElectron();
    await start(arrives(1, complaint));
    expect(said().at(-1)).toMatch(advice);
  });

  test('one that cannot start falls back', async () => {
    const { start, fallBack, said } = mockElectron();
    await start(arrives(1));
    expect(said().at(-1)).toMatch(/^Electron could not start, so/);
    expect(fallBack).toHaveBeenCalledOnce();
  });
});

test("the data folder is the platform's own, unless it is named", () => {
  expect(dataDir({ APPDATA: 'roaming' }, 'win32')).toBe(join('roaming', 'Specialist Post'));
  expect(dataDir({ XDG_CONFIG_HOME: 'config' }, 'linux')).toBe(join('config', 'Specialist Post'));
  expect(dataDir({}, 'darwin')).toContain(join('Library', 'Application Support', 'Specialist Post'));
  expect(dataDir({ SPECIALIST_POST_DATA: 'class' }, 'darwin')).toBe(resolve('class'));
});

import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { describe, expect, test } from 'vitest';
import { PACKAGE_ROOT } from '../../electron/paths.ts';
import { runCli, runNode } from '../support/cli.ts';
import { tempDir } from '../support/temp.ts';

const BIN = 'build/launcher/specialist-post.js';

/** The real launcher in a folder of its own, with these files around it. */
function launcherWith(files: Record<string, string>) {
  const root = tempDir();
  cpSync(join(PACKAGE_ROOT, dirname(BIN)), join(root, dirname(BIN)), { recursive: true });
  for (const [name, content] of Object.entries({ 'package.json': '{ "type": "module" }', ...files })) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
  }
  return root;
}

describe.skipIf(process.platform === 'win32')('started on an old Node', () => {
  // The outer process is made to see Node 20, so that this holds on any machine. `check-install` uses a real one.
  const AS_NODE_20 = [
    '--import',
    'data:text/javascript,Object.defineProperty(process.versions,"node",{value:"20.0.0"})',
  ];

  async function start(cli: string, ...args: string[]) {
    const root = launcherWith({ 'dist/cli.js': cli, 'node_modules/node/package.json': '{}' });
    mkdirSync(join(root, 'node_modules/node/bin'));
    symlinkSync(process.execPath, join(root, 'node_modules/node/bin/node'));
    const outer = spawn(process.execPath, [...AS_NODE_20, join(root, BIN), ...args]);
    const exit = once(outer, 'exit');
    return { outer, exit, firstOutput: String((await once(outer.stdout, 'data'))[0]) };
  }

  test('the command runs on the packaged Node, with its arguments and exit code', async () => {
    const cli = 'console.log([process.versions.node, ...process.argv.slice(2)].join()); process.exitCode = 2;';
    const { exit, firstOutput } = await start(cli, 'run', 'a b.yaml');
    expect(firstOutput).toBe(`${process.versions.node},run,a b.yaml\n`);
    expect(await exit).toEqual([2, null]);
  });

  test('a signal is passed in, and the way it ended is passed out', async () => {
    const cli = "process.on('SIGINT', () => process.exit(7)); console.log('up'); setTimeout(() => {}, 60_000);";
    const [handled, fatal] = await Promise.all([start(cli), start(cli)]);
    handled.outer.kill('SIGINT');
    fatal.outer.kill('SIGTERM');
    expect(await handled.exit).toEqual([7, null]);
    expect(await fatal.exit).toEqual([null, 'SIGTERM']);
  });

  test('SIGKILL leaves no orphan, even a busy one that ignores SIGTERM', async () => {
    const { outer } = await start(`
      process.on('SIGTERM', () => {});
      console.log('up');
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 30_000);
      console.error('lived on');`);
    // The pipe closes only when the inner process has gone too.
    const lastWords = text(outer.stderr);
    outer.kill('SIGKILL');
    expect(await lastWords).toBe('');
  });

  test('without a packaged Node it says what to do', () => {
    const { status, stderr } = runNode([...AS_NODE_20, join(launcherWith({}), BIN)], { env: { NODE_PATH: '' } });
    expect(status).toBe(1);
    expect(stderr).toMatch(/^specialist-post: Node 24 is needed.*\n$/);
  });
});

describe('in a checkout', () => {
  /** The real freshness check and publisher, around a bundler that copies one file and notes that it ran. */
  function checkout() {
    const root = launcherWith({
      'core/source.js': "console.log('one');",
      'build/freshness.js': readFileSync(join(PACKAGE_ROOT, 'build/freshness.js'), 'utf8'),
      'build/bundle.ts': `
        import fs from 'node:fs';
        import { publish } from '${pathToFileURL(join(PACKAGE_ROOT, 'build/publish.ts')).href}';
        import { hashSources } from './freshness.js';
        process.chdir(import.meta.dirname + '/..');
        fs.appendFileSync('builds', '+');
        const hash = hashSources();
        publish(process.cwd() + '/dist', new Map([['cli.js', fs.readFileSync('core/source.js')], [hash, '']]), hash);`,
    });
    const start = async () => (await promisify(execFile)(process.execPath, [join(root, BIN)])).stdout;
    return { root, start, builds: () => readFileSync(join(root, 'builds'), 'utf8').length };
  }

  test('the build is made when it is missing, stale or incomplete, and only then', async () => {
    const { root, start, builds } = checkout();
    expect([await start(), await start(), builds()]).toEqual(['one\n', 'one\n', 1]);
    writeFileSync(join(root, 'core/source.js'), "console.log('two');");
    expect([await start(), builds()]).toEqual(['two\n', 2]);
    expect(readdirSync(join(root, 'dist'))).toHaveLength(3);
    rmSync(join(root, 'dist/cli.js'));
    expect([await start(), builds()]).toEqual(['two\n', 3]);
  });

  test('a failed build does not run the old one', async () => {
    const { root, start } = checkout();
    await start();
    rmSync(join(root, 'core/source.js'));
    await expect(start()).rejects.toMatchObject({ stdout: '', stderr: expect.stringContaining('the build failed') });
  });

  test('several may start at once', async () => {
    const { start } = checkout();
    expect(await Promise.all([start(), start(), start(), start()])).toEqual(Array(4).fill('one\n'));
  });
});

test.each([
  [['gone.postday'], 'gone.postday: no such file'],
  [['.'], '.: this is not a file'],
  [['--browser', '--electron'], 'cannot be used with'],
])('%j opens nothing', (args, message) => {
  const env = { SPECIALIST_POST_DATA: tempDir() };
  expect(runCli(['--no-open', ...args], { env })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});

test('a data folder that cannot be made is explained', () => {
  const env = { SPECIALIST_POST_DATA: join(import.meta.filename, 'data') };
  expect(runCli(['--no-open'], { env })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^specialist-post: The folder .* cannot be made: .* SPECIALIST_POST_DATA .*\n$/),
  });
});

// `npm run check-install`: installs the package outside the checkout, from its tarball and from its git URL (so, from
// the last commit), and uses each copy on the machine's own Node. It needs the npm registry and a POSIX system.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from '@playwright/test';
import { testBrowserOptions } from '../../build/test-browser.ts';
import { DRILLS_DIR, PACKAGE_ROOT } from '../../electron/paths.ts';
import { startHost } from '../support/host-process.ts';

// `npm run` puts the checkout's Node first on the path and its settings in the environment. A user has neither.
process.env.PATH = process.env.PATH?.split(delimiter)
  .filter((dir) => !dir.includes('node_modules'))
  .join(delimiter);
for (const name of ['local_prefix', 'allow_scripts']) delete process.env[`npm_config_${name}`];

const run = (cwd: string, command: string, ...args: string[]) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] }).trim();
const scenariosIn = (dir: string) =>
  readdirSync(dir, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.yaml'))
    .sort();

async function check(what: string, source: (dir: string) => string) {
  const dir = mkdtempSync(join(tmpdir(), 'specialist-post-'));
  try {
    writeFileSync(join(dir, 'package.json'), '{}');
    run(dir, 'npm', 'install', '--loglevel=error', source(dir));
    const bin = join(dir, 'node_modules', '.bin', 'specialist-post');
    const drills = join(dir, 'node_modules', 'specialist-post', relative(PACKAGE_ROOT, DRILLS_DIR));
    assert.deepEqual(scenariosIn(drills), scenariosIn(DRILLS_DIR));

    await checkTerminalOpens(bin, join(dir, 'data'));
    const simulated = JSON.parse(run(dir, bin, 'simulate', '--out', 'a.postday', '--seed', '1', '--json'));
    assert.ok(simulated.trades > 0);
    assert.equal(JSON.parse(run(dir, bin, 'verify', 'a.postday', '--json')).stateHash, simulated.stateHash);
    console.log(`From ${what}, on Node ${run(dir, 'node', '--version')}: the terminal opens, and simulate works.`);
  } finally {
    rmSync(dir, { recursive: true, force: true, maxRetries: 5 });
  }
}

async function checkTerminalOpens(bin: string, dataDir: string) {
  await using browser = await chromium.launch(testBrowserOptions());
  const host = await startHost(dataDir, [], [bin]);
  try {
    const page = await browser.newPage();
    await page.goto(host.url);
    await page.getByRole('button', { name: 'Start the day', disabled: false }).waitFor();
  } finally {
    await host.stop();
  }
}

await check('the tarball', (dir) => {
  const packed = run(PACKAGE_ROOT, 'npm', 'pack', '--silent', '--pack-destination', dir);
  return join(dir, packed.split('\n').at(-1)!);
});
await check('the git URL', () => `git+${pathToFileURL(PACKAGE_ROOT).href}`);

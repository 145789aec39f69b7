// Runs the real `npm start` on a fresh clone, and fails unless Electron opens and starts the host.
// Plain JavaScript with no packages, because nothing is installed yet.
import { spawn, spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';

const INSTALL_SECONDS = 900;
const STAYS_OPEN_MS = 20_000;

const isWindows = process.platform === 'win32';
const dataDir = mkdtempSync(join(tmpdir(), 'specialist-post-'));
const env = { ...process.env, SPECIALIST_POST_DATA: dataDir };
// Without the flag, a failure would be hidden by the browser window.
const child = spawn('npm start -- --electron', { env, shell: true, stdio: 'inherit', detached: !isWindows });
const isRunning = () => child.exitCode === null && child.signalCode === null;
const hasHost = () => existsSync(join(dataDir, 'days'));

for (let second = 0; second < INSTALL_SECONDS && isRunning() && !hasHost(); second++) await setTimeout(1000);
await setTimeout(STAYS_OPEN_MS);

const isOpen = isRunning() && hasHost();
console.log(isOpen ? 'Electron opened, and stayed open.' : 'Electron did not open, or did not stay open.');
process.exitCode = isOpen ? 0 : 1;

if (isRunning() && child.pid !== undefined) {
  if (isWindows) spawnSync('taskkill', ['/pid', String(child.pid), '/t', '/f']);
  else process.kill(-child.pid, 'SIGTERM');
}

// Sees to it that the end-to-end tests have a browser.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { findTestBrowser } from './test-browser.ts';

const canUseApt = process.getuid?.() === 0 && existsSync('/usr/bin/apt-get');
const INSTALLERS = [
  'playwright install --no-shell chromium',
  ...(canUseApt ? ['apt-get update -qq; apt-get install -y -qq --no-install-recommends chromium'] : []),
];

for (const command of INSTALLERS) {
  if (findTestBrowser() !== undefined) break;
  console.error(`The tests need a browser. Trying: ${command}`);
  spawnSync(command, { shell: true, stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } });
}

if (findTestBrowser() === undefined) {
  console.error('No browser could be installed. Install Chromium, Chrome or Edge, or set SPECIALIST_POST_BROWSER.');
  process.exitCode = 1;
}

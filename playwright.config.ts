import { defineConfig } from '@playwright/test';
import { testBrowserOptions } from './build/test-browser.ts';
import { electronBinary, findElectronPackage } from './electron/launch/electron-package.ts';
import type { ShellOption } from './test/e2e/fixtures.ts';

const hasElectron = electronBinary(findElectronPackage()) !== undefined;
if (!hasElectron && process.env.TEST_WORKER_INDEX === undefined) {
  console.error("Electron's binary is not here, so the electron project is skipped (`npx install-electron` gets it).");
}

export default defineConfig<ShellOption>({
  testDir: 'test/e2e',
  testMatch: '*.spec.ts',
  globalSetup: './test/e2e/build-first.ts',
  forbidOnly: !!process.env.CI,
  fullyParallel: true,
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: 'list',
  use: { launchOptions: testBrowserOptions() },
  projects: [
    { name: 'loopback', use: { shell: 'loopback' } },
    ...(hasElectron ? [{ name: 'electron', use: { shell: 'electron' as const } }] : []),
  ],
});

import { existsSync } from 'node:fs';
import { chromium, type LaunchOptions } from '@playwright/test';
import { findChromium, QUIET_FLAGS } from '../electron/loopback/browsers.ts';

/** The browser for tests and benchmarks: an installed one, else Playwright's own if it has been downloaded. */
export function findTestBrowser(): string | undefined {
  return findChromium() ?? [chromium.executablePath()].find((path) => existsSync(path));
}

export function testBrowserOptions(): LaunchOptions {
  return { executablePath: findTestBrowser(), args: QUIET_FLAGS };
}

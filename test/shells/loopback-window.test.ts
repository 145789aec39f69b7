import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { WebSocket } from 'ws';
import { runLoopback } from '../../electron/loopback/shell.ts';
import { tempDir } from '../support/temp.ts';
import { echoHost } from './echo-host.ts';

const realTimeout = setTimeout;
const realSleep = (ms: number) => new Promise((resolve) => realTimeout(resolve, ms));

afterEach(() => {
  vi.unstubAllEnvs();
  vi.useRealTimers();
});

const UNTIL_TOLD = 'until [ -e "$0.end" ]; do sleep 0.02; done; rm "$0.end"';

/** Runs the shell with scripts in place of Chromium and of the default browser. Each notes its arguments. */
async function launch(chromiumEnding: string, open = true) {
  const dir = tempDir();
  const script = (name: string, ending = '') =>
    writeFileSync(join(dir, name), `#!/bin/sh\nprintf '%s\\n' "$@" > "$0.args"\n${ending}\n`, { mode: 0o755 });
  script('chromium', chromiumEnding);
  script('xdg-open');
  script('open');
  vi.stubEnv('PATH', dir + delimiter + process.env.PATH);
  vi.stubEnv('SPECIALIST_POST_BROWSER', join(dir, 'chromium'));

  const { host, log } = echoHost();
  const stop = new AbortController();
  const address = Promise.withResolvers<string>();
  const done = runLoopback({
    startHost: async () => host,
    pages: new Map(),
    open,
    announce: address.resolve,
    stop: stop.signal,
  });
  const url = await address.promise;
  const argumentsOf = (name: string) =>
    readFileSync(join(dir, `${name}.args`), 'utf8')
      .trim()
      .split('\n');
  async function openPage() {
    const socket = new WebSocket(`${url}wire`, { origin: new URL(url).origin });
    await once(socket, 'open');
    return async () => {
      const seen = log.length;
      socket.close();
      while (log.length === seen) await new Promise(setImmediate);
    };
  }
  async function endBrowser() {
    writeFileSync(join(dir, 'chromium.end'), '');
    while (existsSync(join(dir, 'chromium.end'))) await realSleep(20);
    await realSleep(200);
  }
  return { endBrowser, url, log, done, argumentsOf, openPage, quit: () => (stop.abort(), done) };
}

describe.skipIf(process.platform === 'win32')('the loopback window', () => {
  test('is Chromium in app mode on a passing profile, and closing it closes the host', async () => {
    const { url, log, done, argumentsOf, openPage, endBrowser } = await launch(UNTIL_TOLD);
    const leave = await openPage();
    await leave();
    await endBrowser();
    await done;
    const [app, profile] = argumentsOf('chromium');
    expect(app).toBe(`--app=${url}`);
    expect(profile).toMatch(/^--user-data-dir=./);
    expect(existsSync(profile!.split('=')[1]!)).toBe(false);
    expect(log).toEqual(['window gone', 'close']);
  });

  test('goes on when the browser starts itself again as another process', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    const { log, done, openPage, endBrowser } = await launch(UNTIL_TOLD);
    await endBrowser();
    const leave = await openPage();
    await vi.advanceTimersByTimeAsync(60_000);
    expect(log).toEqual([]);
    await leave();
    await vi.advanceTimersByTimeAsync(60_000);
    await done;
    expect(log).toEqual(['window gone', 'close']);
  });

  test('closes the browser again if the host cannot start', async () => {
    const browser = join(tempDir(), 'chromium');
    writeFileSync(browser, '#!/bin/sh\nexec sleep 600\n', { mode: 0o755 });
    vi.stubEnv('SPECIALIST_POST_BROWSER', browser);
    const startHost = () => Promise.reject(new Error('No data folder.'));
    const shell = { startHost, pages: new Map(), open: true, announce() {}, stop: new AbortController().signal };
    await expect(runLoopback(shell)).rejects.toThrow('No data folder.');
  });

  test('is the default browser when Chromium fails', async () => {
    const { url, argumentsOf, quit } = await launch('exit 1');
    const opener = process.platform === 'darwin' ? 'open' : 'xdg-open';
    await vi.waitFor(() => expect(argumentsOf(opener)).toEqual([url]), 10_000);
    await quit();
  });

  test('outlives a reload, but not its last page', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    const { log, done, openPage } = await launch('exec sleep 60');
    const reload = await openPage();
    await reload();
    const leave = await openPage();
    await vi.advanceTimersByTimeAsync(60_000);
    expect(log).toEqual(['window gone']);
    await leave();
    await vi.advanceTimersByTimeAsync(60_000);
    await done;
    expect(log).toEqual(['window gone', 'window gone', 'close']);
  });

  test('pauses the host when the computer has slept', async () => {
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval', 'Date'] });
    const { log, quit } = await launch('exit 1', false);
    vi.advanceTimersByTime(60_000);
    expect(log).toEqual([]);
    vi.setSystemTime(Date.now() + 60_000);
    vi.advanceTimersByTime(5_000);
    await quit();
    expect(log).toEqual(['suspend', 'close']);
  });
});

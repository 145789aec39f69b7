import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { type IncomingMessage, request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test, vi } from 'vitest';
import { type ClientOptions, WebSocket } from 'ws';
import { MAX_MESSAGE_CHARS } from '../../core/protocol/wire.ts';
import { startLoopback } from '../../electron/loopback/server.ts';
import { loadPages } from '../../electron/pages.ts';
import { openSocketWire } from '../../renderer/shell/socket-wire.ts';
import { tempDir } from '../support/temp.ts';
import { echoHost } from './echo-host.ts';

async function serve() {
  const dir = tempDir();
  mkdirSync(join(dir, 'bundle'));
  writeFileSync(join(dir, 'bundle', 'index.html'), 'front page');
  writeFileSync(join(dir, 'bundle', 'app.js'), 'script');
  writeFileSync(join(dir, 'beside.txt'), 'not in the bundle');
  const { host, log } = echoHost();
  const loopback = await startLoopback(loadPages(join(dir, 'bundle')), (wire) => host.connect(wire));
  onTestFinished(() => loopback.close());
  const home = new URL(loopback.url);

  // node:http rather than fetch, which would tidy the path and set Host itself.
  async function get(path: string, headers = {}, method = 'GET') {
    const sent = request({ host: home.hostname, port: home.port, path, headers, method }).end();
    const [response] = (await once(sent, 'response')) as [IncomingMessage];
    return { status: response.statusCode, headers: response.headers, body: await text(response) };
  }
  async function dial(path = `${home.pathname}wire`, options: ClientOptions = { origin: home.origin }) {
    const socket = new WebSocket(`ws://${home.host}${path}`, options);
    await once(socket, 'open');
    return socket;
  }
  return { home, token: home.pathname, get, dial, log, dir };
}

async function roundTrip(socket: WebSocket, message: string) {
  socket.send(message);
  return Number((await once(socket, 'message'))[0]);
}

test('the bundle is served on 127.0.0.1 under a strict policy', async () => {
  const { home, token, get } = await serve();
  expect(home.hostname).toBe('127.0.0.1');
  const { status, body, headers } = await get(token);
  expect([status, body, headers['content-type']]).toEqual([200, 'front page', 'text/html']);
  expect(headers['content-security-policy']).toMatch(/^default-src 'none'/);
  expect(headers['content-security-policy']).not.toMatch(/unsafe|http|\*/);
  expect(headers['referrer-policy']).toBe('no-referrer');
  expect(await get(`${token}app.js?v=1`)).toMatchObject({
    body: 'script',
    headers: { 'content-type': 'text/javascript' },
  });
  expect((await get(token, {}, 'POST')).status).toBe(405);
});

test("a missing token, or another launch's, is refused", async () => {
  const { token, get, dial } = await serve();
  for (const start of ['/', (await serve()).token, token.slice(0, -2) + '/']) {
    expect((await get(start)).status).toBe(403);
    expect((await get(`${start}app.js`)).status).toBe(403);
    await expect(dial(`${start}wire`)).rejects.toThrow('403');
  }
});

test('a foreign Origin or Host is refused even with the token', async () => {
  const { home, token, get, dial } = await serve();
  const foreign = [
    { Origin: 'http://example.test' },
    { Origin: 'null' },
    { Origin: 'http://127.0.0.1:1' },
    { Origin: home.origin, Host: `example.test:${home.port}` },
    { Origin: home.origin, Host: '127.0.0.1:1' },
  ];
  for (const headers of foreign) {
    expect((await get(token, headers)).status).toBe(403);
    await expect(dial(undefined, { headers: headers as Record<string, string> })).rejects.toThrow('403');
  }
  await expect(dial(undefined, {})).rejects.toThrow('403');
});

test('nothing outside the bundle is served', async () => {
  const { token, get, dir } = await serve();
  const outside = [
    '../beside.txt',
    '..%2Fbeside.txt',
    '%2e%2e/beside.txt',
    '..\\beside.txt',
    '%',
    '%00',
    'constructor',
  ];
  for (const path of [...outside, encodeURI(join(dir, 'beside.txt'))]) {
    expect(await get(token + path)).toMatchObject({ status: 404, body: '' });
  }
});

test('the longest message passes, in any script', async () => {
  const socket = await (await serve()).dial();
  expect(await roundTrip(socket, '€'.repeat(MAX_MESSAGE_CHARS))).toBe(MAX_MESSAGE_CHARS);
});

test.each([
  ['binary', Buffer.from('{}'), true, 1003],
  ['broken UTF-8', Buffer.from([0xff, 0xfe]), false, 1007],
  ['one character too long', 'x'.repeat(MAX_MESSAGE_CHARS + 1), false, 1009],
  ['far too long', 'x'.repeat(4 * MAX_MESSAGE_CHARS), false, 1009],
])('a message that is %s ends its own connection and no other', async (_what, message, binary, code) => {
  const { dial, log } = await serve();
  const [bad, good] = [await dial(), await dial()];
  bad.send(message, { binary });
  bad.send('sent after it');
  expect((await once(bad, 'close'))[0]).toBe(code);
  expect(await roundTrip(good, 'ok')).toBe(2);
  await vi.waitFor(() => expect(log.toSorted()).toEqual(['heard 2', 'window gone']), 10_000);
});

test("the window's wire keeps what arrives before it listens, and hears the host go", async () => {
  const loopback = await startLoopback(new Map(), (wire) => {
    wire.send('first');
    wire.send('second');
    wire.close();
  });
  onTestFinished(() => loopback.close());
  const home = new URL(loopback.url);
  // A browser would add the Origin itself.
  vi.stubGlobal(
    'WebSocket',
    class extends WebSocket {
      constructor(url: URL) {
        super(url, { origin: home.origin });
      }
    },
  );
  onTestFinished(() => void vi.unstubAllGlobals());

  const wire = await openSocketWire(new URL(`ws://${home.host}${home.pathname}wire`));
  await new Promise<void>((resolve) => wire.onClose(resolve));
  const heard: string[] = [];
  wire.onMessage((message) => heard.push(message));
  expect(heard).toEqual(['first', 'second']);
});

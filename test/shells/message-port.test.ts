import { MessageChannel } from 'node:worker_threads';
import { expect, onTestFinished, test, vi } from 'vitest';
import { MAX_MESSAGE_CHARS } from '../../core/protocol/wire.ts';
import { serveRequest } from '../../electron/app/host-requests.ts';
import type { HostPort } from '../../electron/app/port-wire.ts';
import { portWire } from '../../renderer/shell/port-wire.ts';
import { echoHost } from './echo-host.ts';

/** Both ends of Electron's transport, over Node's channel. Electron's `on` passes an event, as addEventListener does. */
function channel() {
  const { port1, port2 } = new MessageChannel();
  onTestFinished(() => port1.close());
  const hostPort: HostPort = {
    on: (event, listener) => port2.addEventListener(event, listener as () => void),
    postMessage: (text) => port2.postMessage(text),
    start: () => port2.start(),
    close: () => port2.close(),
  };
  const { host, log } = echoHost();
  const window = portWire(port1 as unknown as MessagePort);
  const heard: string[] = [];
  window.onMessage((text) => heard.push(text));
  window.onClose(() => heard.push('closed'));
  return { window, heard, log, connect: () => serveRequest(host, { do: 'connect' }, [hostPort]) };
}

test('messages pass both ways in order, even those sent before the host has the port', async () => {
  const { window, heard, connect } = channel();
  window.send('a');
  connect();
  window.send('x'.repeat(MAX_MESSAGE_CHARS));
  window.send('abc');
  await vi.waitFor(() => expect(heard).toEqual(['1', `${MAX_MESSAGE_CHARS}`, '3']), 10_000);
});

test('the host hears the window go', async () => {
  const { window, log, connect } = channel();
  connect();
  window.close();
  await vi.waitFor(() => expect(log).toEqual(['window gone']), 10_000);
});

test.each([
  ['an object', { type: 'quote' }],
  ['bytes', new Uint8Array(2)],
  ['too long', 'x'.repeat(MAX_MESSAGE_CHARS + 1)],
])('a message that is %s ends the connection unheard', async (_what, message) => {
  const { window, heard, log, connect } = channel();
  connect();
  window.send(message as string);
  window.send('sent after it');
  await vi.waitFor(() => expect(heard).toEqual(['closed']), 10_000);
  expect(log).toEqual(['window gone']);
});

test("the main process's other requests reach the host", () => {
  const { host, log } = echoHost();
  serveRequest(host, { do: 'open-file', path: 'a.postday' }, []);
  serveRequest(host, { do: 'suspend' }, []);
  serveRequest(host, { do: 'close' }, []);
  expect(log).toEqual(['open a.postday', 'suspend', 'close']);
});

import { once } from 'node:events';
import { WebSocket } from 'ws';
import type { Requests } from '../../core/protocol/messages.ts';
import type { AnswerOf, ParamsOf } from '../../core/protocol/request.ts';
import type { Host } from '../../electron/host/host.ts';

/** A window's side of the protocol, over anything that carries text. */
function windowOver(send: (text: string) => void) {
  const waiting = new Map<number, { resolve: (answer: any) => void; reject: (error: Error) => void }>(); // oxlint-disable-line typescript/no-explicit-any
  const told: { notify: string; data: any }[] = []; // oxlint-disable-line typescript/no-explicit-any
  let lastId = 0;
  return {
    /** The latest that the host said unasked under a name. */
    latest: (name: string) => told.findLast(({ notify }) => notify === name)?.data,
    request: <Name extends keyof Requests>(request: Name, params: ParamsOf<Requests[Name]>) =>
      new Promise<AnswerOf<Requests[Name]>>((resolve, reject) => {
        waiting.set(++lastId, { resolve, reject });
        send(JSON.stringify({ id: lastId, request, params }));
      }),
    hear(text: string) {
      const message = JSON.parse(text);
      if ('notify' in message) told.push(message);
      else if ('error' in message) waiting.get(message.id)?.reject(new Error(message.error));
      else waiting.get(message.id)?.resolve(message.answer);
    },
    cutOff() {
      for (const { reject } of waiting.values()) reject(new CutOff());
    },
  };
}

export class CutOff extends Error {}

/** A window on a host in this process. */
export function windowOn(host: Host) {
  let [toHost, onClose] = [(_text: string) => {}, () => {}];
  const window = windowOver((text) => toHost(text));
  host.connect({
    send: (text) => window.hear(text),
    onMessage: (hear) => (toHost = hear),
    onClose: (hear) => (onClose = hear),
    close: () => onClose(),
  });
  return { ...window, close: () => onClose() };
}

/** A window on the real program, at the address that it printed. */
export async function windowAt(url: string) {
  const socket = new WebSocket(`${url.replace('http', 'ws')}wire`, { origin: new URL(url).origin });
  const window = windowOver((text) => socket.send(text, (error) => error && window.cutOff()));
  socket.on('message', (data: Buffer) => window.hear(data.toString()));
  socket.on('close', () => window.cutOff());
  await once(socket, 'open');
  socket.on('error', () => {});
  return window;
}

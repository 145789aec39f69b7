// The window's side of the protocol.
import type { HostMessage, Notifications, RequestMessage, Requests } from '../../core/protocol/messages.ts';
import type { AnswerOf, ParamsOf } from '../../core/protocol/request.ts';
import type { Wire } from '../../core/protocol/wire.ts';

export const HOST_GONE = 'Specialist Post has stopped. Everything that you saw is saved: start it again to go on.';

let wire: Wire | null = null;
let lastId = 0;
const waiting = new Map<number, { resolve: (answer: unknown) => void; reject: (error: Error) => void }>();
const listeners = new Set<{ name: keyof Notifications; hear: (data: never) => void }>();

export function attach(connected: Wire, onGone: () => void): void {
  wire = connected;
  connected.onMessage((text) => {
    const message = JSON.parse(text) as HostMessage;
    if ('notify' in message) {
      for (const { name, hear } of listeners) if (name === message.notify) hear(message.data as never);
    } else if (message.id !== null) {
      if ('error' in message) waiting.get(message.id)?.reject(new Error(message.error));
      else waiting.get(message.id)?.resolve(message.answer);
      waiting.delete(message.id);
    }
  });
  connected.onClose(() => {
    wire = null;
    for (const { reject } of waiting.values()) reject(new Error(HOST_GONE));
    waiting.clear();
    onGone();
  });
}

/** Rejects with the host's own words when it cannot be done. */
export function request<Name extends keyof Requests>(
  name: Name,
  params: ParamsOf<Requests[Name]>,
): Promise<AnswerOf<Requests[Name]>> {
  return new Promise((resolve, reject) => {
    if (wire === null) return reject(new Error(HOST_GONE));
    waiting.set(++lastId, { resolve: resolve as (answer: unknown) => void, reject });
    wire.send(JSON.stringify({ id: lastId, request: name, params } satisfies RequestMessage));
  });
}

/** Returns how to stop listening. */
export function onNotification<Name extends keyof Notifications>(
  name: Name,
  hear: (data: Notifications[Name]) => void,
): () => void {
  const listener = { name, hear };
  listeners.add(listener);
  return () => listeners.delete(listener);
}

import { MAX_MESSAGE_CHARS, type Wire } from '../../core/protocol/wire.ts';

/** As much of Electron's `MessagePortMain` as the wire needs. */
export interface HostPort {
  on(event: 'message', listener: (event: { data: unknown }) => void): unknown;
  on(event: 'close', listener: () => void): unknown;
  postMessage(text: string): void;
  start(): void;
  close(): void;
}

/** The host's end of a MessagePort. A message that is not text, or is too long, ends the connection. */
export function portWire(port: HostPort): Wire {
  const messageListeners: ((text: string) => void)[] = [];
  const closeListeners: (() => void)[] = [];
  let isOpen = true;

  // Electron promises the close event only when the other end goes, so closing this end reports itself.
  function close(): void {
    if (!isOpen) return;
    isOpen = false;
    port.close();
    queueMicrotask(() => closeListeners.forEach((listener) => listener()));
  }

  port.on('close', close);
  port.on('message', ({ data }) => {
    if (!isOpen) return;
    if (typeof data !== 'string' || data.length > MAX_MESSAGE_CHARS) return close();
    for (const listener of messageListeners) listener(data);
  });

  return {
    send(text) {
      if (isOpen) port.postMessage(text);
    },
    onMessage(listener) {
      messageListeners.push(listener);
      port.start();
    },
    onClose: (listener) => void closeListeners.push(listener),
    close,
  };
}

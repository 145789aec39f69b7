import type { Wire } from '../../core/protocol/wire.ts';

/** The window's end of a MessagePort. What the host says waits in the port until someone listens. */
export function portWire(port: MessagePort): Wire {
  return {
    send: (text) => port.postMessage(text),
    onMessage(listener) {
      port.addEventListener('message', (event: MessageEvent<string>) => listener(event.data));
      port.start();
    },
    // Electron adds this event to the web's MessagePort.
    onClose: (listener) => port.addEventListener('close', () => listener()),
    close: () => port.close(),
  };
}

import type { Wire } from '../../core/protocol/wire.ts';

/** The window's end of a WebSocket. As with a port, what the host says waits until someone listens. */
export async function openSocketWire(url: URL): Promise<Wire> {
  const socket = new WebSocket(url);
  const unheard: string[] = [];
  const listeners: ((text: string) => void)[] = [];
  socket.addEventListener('message', ({ data }: MessageEvent<string>) => {
    if (listeners.length === 0) unheard.push(data);
    for (const listener of listeners) listener(data);
  });
  const closed = new Promise((resolve) => socket.addEventListener('close', resolve));

  await new Promise((resolve, reject) => {
    socket.addEventListener('open', resolve);
    socket.addEventListener('error', () => reject(new Error('Specialist Post is no longer running. Start it again.')));
  });

  return {
    send(text) {
      if (socket.readyState === WebSocket.OPEN) socket.send(text);
    },
    onMessage(listener) {
      listeners.push(listener);
      for (const text of unheard.splice(0)) listener(text);
    },
    onClose: (listener) => void closed.then(() => listener()),
    close: () => socket.close(),
  };
}

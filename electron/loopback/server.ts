import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import type { IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { WebSocketServer } from 'ws';
import type { Wire } from '../../core/protocol/wire.ts';
import type { StaticFile } from '../pages.ts';
import { MAX_MESSAGE_BYTES, socketWire } from './socket-wire.ts';

// An import would also load Node's HTTP client, which delays the start by some 30 ms.
const { createServer } = process.getBuiltinModule('node:http');

export interface Loopback {
  /** The front page. Its path is this launch's token, so whoever has the address may use the app. */
  url: string;
  close(): void;
}

/** Serves the pages on 127.0.0.1, at a port of the system's choosing. Once `ready`, it hands over each window's wire. */
export async function startLoopback(
  pages: Map<string, StaticFile>,
  onWire: (wire: Wire) => void,
  ready: Promise<void> = Promise.resolve(),
): Promise<Loopback> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  const home = new URL(`http://127.0.0.1:${port}/${randomBytes(24).toString('base64url')}/`);

  server.on('request', (request, response) => {
    const name = admit(request, home);
    if (name === undefined) return void response.writeHead(403).end('Use the address that Specialist Post printed.');
    if (request.method !== 'GET') return void response.writeHead(405, { Allow: 'GET' }).end();
    const page = pages.get(name);
    if (page === undefined) return void response.writeHead(404).end();
    response.writeHead(200, page.headers).end(page.body);
  });

  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_MESSAGE_BYTES });
  server.on('upgrade', (request, stream, head) => {
    stream.on('error', () => {});
    // A browser always names the page that opens a WebSocket, so here a missing Origin is refused too.
    if (admit(request, home) === 'wire' && request.headers.origin !== undefined) {
      void ready.then(() => sockets.handleUpgrade(request, stream, head, (socket) => onWire(socketWire(socket))));
    } else {
      stream.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n', () => stream.destroy());
    }
  });

  return {
    url: home.href,
    close() {
      for (const socket of sockets.clients) socket.terminate();
      server.close();
      server.closeAllConnections();
    },
  };
}

/** The name that a request asks for, if it has the token and comes from our own page under our own address. */
function admit({ url = '', headers }: IncomingMessage, home: URL): string | undefined {
  if (headers.host !== home.host) return undefined;
  if (headers.origin !== undefined && headers.origin !== home.origin) return undefined;
  const token = Buffer.from(home.pathname);
  const offered = Buffer.from(url.slice(0, token.length));
  if (offered.length !== token.length || !timingSafeEqual(offered, token)) return undefined;
  return url.slice(token.length).split('?')[0];
}

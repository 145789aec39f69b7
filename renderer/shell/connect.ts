import type { ShellMessage } from '../../core/protocol/shell.ts';
import type { Wire } from '../../core/protocol/wire.ts';
import { portWire } from './port-wire.ts';
import { openSocketWire } from './socket-wire.ts';

/** Opens this page's line to the host. A reloaded page calls it again and gets a new one. */
export async function connect(): Promise<Wire> {
  if (location.protocol === 'http:') return openSocketWire(new URL('wire', location.href.replace('http', 'ws')));

  // A port cannot cross contextBridge, so the preload picks it up from the window and passes it on to the host.
  const { port1, port2 } = new MessageChannel();
  window.postMessage({ shell: 'connect' } satisfies ShellMessage, '/', [port2]);
  return portWire(port1);
}

import type { Host } from '../host/host.ts';
import { portWire, type HostPort } from './port-wire.ts';

/** What Electron's main process asks of the host's process. A window's port travels with `connect`. */
export type HostRequest = { do: 'connect' } | { do: 'open-file'; path: string } | { do: 'suspend' } | { do: 'close' };

export function serveRequest(host: Host, request: HostRequest, ports: HostPort[]): void {
  switch (request.do) {
    case 'connect':
      return ports.forEach((port) => host.connect(portWire(port)));
    case 'open-file':
      return host.openFile(request.path);
    case 'suspend':
      return host.suspend();
    case 'close':
      return host.close();
  }
}

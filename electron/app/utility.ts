// The entry point of Electron's utility process, in which the host runs.
import { createHost } from '../host/host.ts';
import { dataDir } from '../paths.ts';
import { serveRequest, type HostRequest } from './host-requests.ts';

const host = createHost({ dataDir: dataDir() });

process.parentPort.on('message', (event) => {
  const request = event.data as HostRequest;
  serveRequest(host, request, event.ports);
  if (request.do === 'close') process.exit(0);
});

import { type MessagePortMain, utilityProcess } from 'electron';
import { BUNDLES } from '../paths.ts';
import type { HostRequest } from './host-requests.ts';

/** Everything shown is already committed, so a host that will not close can be ended without loss. */
const CLOSE_PATIENCE_MS = 5_000;

export interface HostProcess {
  ask(request: HostRequest, ports?: MessagePortMain[]): void;
  close(): Promise<void>;
}

/** Only after the app is ready. Requests that are made before the host listens wait for it. */
export function startHostProcess(onCrash: () => void): HostProcess {
  const child = utilityProcess.fork(BUNDLES.utility, [], { serviceName: 'Specialist Post host' });
  const exited = new Promise((resolve) => child.once('exit', resolve));
  child.once('exit', onCrash);
  // An unheard error would throw in the main process; the exit that follows it is what counts.
  child.on('error', () => {});

  const ask: HostProcess['ask'] = (request, ports = []) => child.postMessage(request, ports);
  return {
    ask,
    async close() {
      child.off('exit', onCrash);
      ask({ do: 'close' });
      const impatience = setTimeout(() => child.kill(), CLOSE_PATIENCE_MS);
      await exited;
      clearTimeout(impatience);
    },
  };
}

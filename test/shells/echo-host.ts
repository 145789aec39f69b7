import type { Host } from '../../electron/host/host.ts';

/** A host that answers each message with its length, and notes what happens to it. */
export function echoHost() {
  const log: string[] = [];
  const host: Host = {
    connect(wire) {
      wire.onMessage((text) => {
        log.push(`heard ${text.length}`);
        wire.send(String(text.length));
      });
      wire.onClose(() => log.push('window gone'));
    },
    suspend: () => log.push('suspend'),
    openFile: (path) => log.push(`open ${path}`),
    close: () => log.push('close'),
  };
  return { host, log };
}

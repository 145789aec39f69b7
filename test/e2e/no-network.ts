// Loaded into the host before the app. The host only ever listens, so a socket of its own making ends it, and the test.
import { subscribe } from 'node:diagnostics_channel';

for (const channel of ['net.client.socket', 'udp.socket', 'undici:request:create']) {
  subscribe(channel, () => {
    console.trace(`The host asked the network for something (${channel}).`);
    process.exit(1);
  });
}

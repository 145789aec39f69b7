// SIGKILL cannot be passed on, so the inner process watches for the end of the outer one rather than live on with a
// day open. This is a thread of its own because a simulation keeps the main one busy.
import { setTimeout } from 'node:timers/promises';
import { workerData as outerPid } from 'node:worker_threads';

while (process.ppid === outerPid) await setTimeout(25);
process.kill(process.pid, 'SIGTERM');
await setTimeout(2_000);
process.kill(process.pid, 'SIGKILL');

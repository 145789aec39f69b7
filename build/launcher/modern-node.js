import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { Worker } from 'node:worker_threads';

/** better-sqlite3 crashes Node 20, and the build runs TypeScript directly. */
export const NEEDED_MAJOR = 24;
const SIGNALS = /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT']);

/**
 * Returns only on a Node that is new enough. An older one runs the same command line on the `node` package's binary,
 * and ends as that does.
 * @returns {Promise<void>}
 */
export async function enterModernNode() {
  const outerPid = process.env.SPECIALIST_POST_OUTER_PID;
  delete process.env.SPECIALIST_POST_OUTER_PID;
  if (parseInt(process.versions.node, 10) >= NEEDED_MAJOR) {
    if (outerPid) new Worker(new URL('orphan-watch.js', import.meta.url), { workerData: Number(outerPid) }).unref();
    return;
  }

  // A process that is itself the second try must not make a third.
  const node = outerPid ? undefined : packagedNode();
  if (node === undefined) {
    console.error(
      `specialist-post: Node ${NEEDED_MAJOR} is needed, and this is ${process.version}. Install it, or let npm fetch ` +
        'it: `npm ci` in a checkout, `npm rebuild node` where the package is installed.',
    );
    process.exit(1);
  }
  await rerunOn(node);
}

/** @returns {string | undefined} */
function packagedNode() {
  const binary = process.platform === 'win32' ? 'node.exe' : 'node';
  try {
    const path = join(dirname(createRequire(import.meta.url).resolve('node/package.json')), 'bin', binary);
    return existsSync(path) ? path : undefined;
  } catch {
    return undefined;
  }
}

/**
 * @param {string} node
 * @returns {Promise<never>}
 */
async function rerunOn(node) {
  const child = spawn(node, process.argv.slice(1), {
    stdio: 'inherit',
    env: { ...process.env, SPECIALIST_POST_OUTER_PID: String(process.pid) },
  });
  for (const signal of SIGNALS) {
    process.on(signal, () => {
      // On Windows the console tells the child itself, and a kill would not let it close its day.
      if (process.platform !== 'win32') child.kill(signal);
    });
  }
  await once(child, 'exit');
  if (child.signalCode !== null) {
    process.removeAllListeners(child.signalCode);
    process.kill(process.pid, child.signalCode);
  }
  process.exit(child.exitCode ?? 1);
}

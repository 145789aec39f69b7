import type { ChildProcess } from 'node:child_process';

/** Waits for a child, and ends it if `stop` fires. True means that it ran and exited with 0. */
export function ended(child: ChildProcess, stop: AbortSignal): Promise<boolean> {
  stop.addEventListener('abort', () => child.kill());
  return new Promise((resolve) => {
    child.on('error', () => resolve(false));
    child.on('exit', (code) => resolve(code === 0));
  });
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

export const INTERRUPTED = 'The run was interrupted.';

/** While the work runs, Ctrl-C and its kin only ask it to stop, so that it can end its processes and drop its draft. */
export async function untilInterrupted<T>(work: (stop: AbortController) => Promise<T>): Promise<T> {
  const stop = new AbortController();
  const abort = (): void => stop.abort();
  for (const signal of SIGNALS) process.on(signal, abort);
  try {
    return await work(stop);
  } finally {
    for (const signal of SIGNALS) process.off(signal, abort);
  }
}

/** Runs to its end a job that yields so that a host could stay responsive. */
export function atOnce<Result>(job: Generator<unknown, Result>): Result {
  for (;;) {
    const step = job.next();
    if (step.done) return step.value;
  }
}

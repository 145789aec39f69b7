// The switch that picks a mutant, and the small checks that are run against it.
const MOST_SITES = 1 << 14;
/** A case that takes this many times its usual steps is taken never to end. */
const RUNAWAY = 50;

export const mutation = {
  active: -1,
  steps: 0,
  mostSteps: Infinity,
  visits: new Uint16Array(MOST_SITES),
  visit(site: number) {
    if (++this.steps > this.mostSteps) throw new Error('It never ends.');
    if (this.active < 0) this.visits[site]!++;
  },
};
Object.assign(globalThis, { mutation });

export interface Case {
  /** Throws if the check fails. */
  run: () => void;
  /** What the unmutated engine did. */
  visits: Uint16Array;
  steps: number;
}

/** Runs a check on the unmutated engine, where it must pass, and notes what it reaches. */
export function recordCase(run: () => void): Case {
  const visits = new Uint16Array(MOST_SITES);
  Object.assign(mutation, { active: -1, steps: 0, mostSteps: Infinity, visits });
  run();
  mutation.visits = new Uint16Array(MOST_SITES);
  return { run, visits, steps: mutation.steps };
}

export function withMutant<T>(id: number, usualSteps: number, run: () => T): T {
  Object.assign(mutation, { active: id, steps: 0, mostSteps: RUNAWAY * (usualSteps + 1000) });
  try {
    return run();
  } finally {
    Object.assign(mutation, { active: -1, mostSteps: Infinity });
  }
}

/** The first to fail, of the `most` cases that come to the mutant's site most often. */
export function killerOf<C extends Case>(id: number, site: number, cases: C[], most = Infinity) {
  const reaching = cases.filter(({ visits }) => visits[site]! > 0).sort((a, b) => b.visits[site]! - a.visits[site]!);
  return reaching.slice(0, most).find(({ run, steps }) => {
    try {
      withMutant(id, steps, run);
      return false;
    } catch {
      return true;
    }
  });
}

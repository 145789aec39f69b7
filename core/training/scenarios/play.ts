import { submit } from '../../exchange/engine/engine.ts';
import type { Entry } from '../../exchange/engine/events.ts';
import type { Post } from '../../exchange/engine/state.ts';
import { startPost } from '../../exchange/rulebooks/index.ts';
import { failuresOf } from './expect.ts';
import { outcomeOf, type PlayedStep, type ScenarioResult } from './result.ts';
import type { Scenario } from './scenario.ts';

export interface Played {
  result: ScenarioResult;
  steps: PlayedStep[];
  /** The whole journal, in order. */
  entries: Entry[];
  /** As the last step left it. */
  post: Post;
}

export function playScenario({ file, setup, steps: script, expect }: Scenario): Played {
  const post = startPost(setup);
  const steps = script.map((step) => ({ ...step, entries: submit(post, step.actor, step.command) }));
  const outcome = outcomeOf(post, steps);
  const failures = expect ? failuresOf(expect, outcome, setup.stocks[0]!.symbol) : [];
  const result = { file, ok: failures.length === 0, failures, ...outcome };
  return { result, steps, entries: steps.flatMap((step) => step.entries), post };
}

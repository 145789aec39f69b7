// The model specialist's answers, for lessons made from a day.
import type { Command } from '../exchange/engine/commands.ts';
import type { Job } from '../simulation/specialist/task.ts';
import { jobsOf, lookAt } from '../simulation/specialist/tasks.ts';
import type { Scene } from './lesson-post.ts';

export interface ModelStep {
  job: Job;
  command: Command;
  why: string;
}

/** What the model would do next for each need in a stock, in the order that he would take them. */
export function modelSteps({ post, now }: Pick<Scene, 'post' | 'now'>, symbol: string): ModelStep[] {
  return jobsOf(lookAt(post, post.stocks.get(symbol)!, now)).flatMap((job) => {
    const advice = job.advise();
    return advice ? { job, command: { ...advice.action, at: now }, why: advice.why } : [];
  });
}

import type { Command } from '../exchange/engine/commands.ts';
import { runClock, startPost, submit } from '../exchange/engine/engine.ts';
import type { Actor, Entry } from '../exchange/engine/events.ts';
import type { Setup } from '../exchange/engine/setup.ts';
import { restorePost, snapshotOf } from '../exchange/engine/snapshot.ts';
import type { Post } from '../exchange/engine/state.ts';
import type { Time } from '../exchange/market/time.ts';
import { History } from '../view/history.ts';

/** A post with its recent past, and a clock that stands still while the trainee thinks. */
export class Scene {
  readonly post: Post;
  readonly history: History;
  now: Time;

  constructor(post: Post, history: History = new History(post), now: Time = post.clock) {
    this.post = post;
    this.history = history;
    this.now = now;
  }

  /** Returns the command's own entry. */
  play(actor: Actor, command: Command): Entry {
    this.moveTo(command.at);
    const entry = submit(this.post, actor, { ...command, at: this.now }).at(-1)!;
    this.history.add(entry);
    return entry;
  }

  moveTo(time: Time): void {
    if (time <= this.now) return;
    for (const entry of runClock(this.post, time)) this.history.add(entry);
    this.now = time;
  }
}

/** The scene after a script. The specialist's steps in it are the clerk's work, not the trainee's. */
export function sceneAfter(setup: Setup, script: readonly { actor: Actor; command: Command }[]): Scene {
  const scene = new Scene(startPost(setup));
  for (const { actor, command } of script) scene.play(actor === 'user' ? 'clerk' : actor, command);
  return scene;
}

export function copyOf(post: Post): Post {
  return restorePost(post.setup, snapshotOf(post));
}

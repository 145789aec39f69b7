import { BadInput } from '../../core/bad-input.ts';
import type { Post } from '../../core/exchange/engine/state.ts';
import type { Time } from '../../core/exchange/market/time.ts';
import { drillOf } from '../../core/training/drill.ts';
import { lessonPostAfter } from '../../core/training/lesson-post.ts';
import {
  decisionAt,
  likenessOf,
  standIn,
  withPlainIds,
  writeDrill,
  type MomentSteps,
} from '../../core/training/moment.ts';
import { readScenario } from '../../core/training/scenarios/read.ts';
import type { DayFile } from '../day/day-file.ts';

/** A longer script would not fit in a scenario file. */
const MAX_MOMENTS = 25_000;

/**
 * The first decision in a stock from moment `from` on, as a drill file. Its script starts as late as it can: each
 * start is played on the engine, and taken only if it arrives at the same state.
 */
export function* drillFromMoment(day: DayFile, from: number, symbol: string): Generator<void, string> {
  const { post, seq, now } = yield* nextDecision(day, from, symbol);
  const wanted = likenessOf(post.stocks.get(symbol)!);
  for (let back = 0; back <= MAX_MOMENTS; back = Math.ceil(back * 1.4) + 1) {
    const script = stepsFrom(day, Math.max(0, seq - back), seq, symbol);
    const scene = lessonPostAfter(
      script.setup,
      script.commands.map((command) => ({ actor: 'floor', command })),
    );
    scene.moveTo(post.clock);
    const isAlike = likenessOf(scene.post.stocks.get(symbol)!) === wanted;
    const decision = isAlike ? decisionAt(scene.post, symbol, now) : [];
    if (decision.length > 0) {
      const text = writeDrill(day.info.title, script, scene.post, decision);
      if (isPlayable(text)) return text;
    }
    if (back >= seq) break;
    yield;
  }
  throw new BadInput(
    'This moment depends on more of the day than a drill file can hold. Try one just after a requote.',
  );
}

function* nextDecision(
  day: DayFile,
  from: number,
  symbol: string,
): Generator<void, { post: Post; seq: number; now: Time }> {
  if (from > day.head.seq) throw new BadInput('The day has no such moment.');
  const post = day.postAt(from);
  if (!post.stocks.has(symbol)) throw new BadInput(`${symbol} is not traded in this day.`);
  const later = day.moments(from);
  for (let seq = from; ; seq++) {
    const next = later.next();
    // The bells come by the clock alone, so the time of the next moment is tried too.
    for (const now of next.done ? [post.clock] : [post.clock, next.value.entry.command.at]) {
      if (decisionAt(post, symbol, now).length > 0) return { post, seq, now };
    }
    if (next.done) throw new BadInput(`Nothing needs the specialist in ${symbol} from this moment on.`);
    yield day.apply(post, next.value);
  }
}

function stepsFrom(day: DayFile, after: number, through: number, symbol: string): MomentSteps {
  const { setup, commands } = standIn(day.postAt(after), symbol);
  for (const { entry } of day.moments(after, through)) {
    if (entry.command.stock === symbol && entry.actor !== 'clock' && entry.events.length > 0)
      commands.push(entry.command);
  }
  // From the very start, the engine gives every id as it did on the day.
  return after === 0 ? { setup, commands } : withPlainIds({ setup, commands });
}

/** A late start may name an order that only an earlier one would have entered. */
function isPlayable(text: string): boolean {
  try {
    drillOf(readScenario(text, 'drill'));
    return true;
  } catch (error) {
    if (error instanceof BadInput) return false;
    throw error;
  }
}

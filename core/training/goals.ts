// Goals that are judged by an action's effect on the engine, never by how it was typed.
import type { Command } from '../exchange/engine/commands.ts';
import { runClock, submit } from '../exchange/engine/engine.ts';
import type { Entry } from '../exchange/engine/events.ts';
import type { Post, Stock } from '../exchange/engine/state.ts';
import { shown } from '../exchange/market/quote.ts';
import { quoteWord, SIDES } from '../exchange/market/side.ts';
import { MAX_AUTO_EX } from '../exchange/mechanisms/direct-plus/routing.ts';
import { answerKey } from '../exchange/mechanisms/split/split.ts';
import { stockContext, tasksOf } from '../simulation/specialist/tasks.ts';
import { copyOf, type LessonPost } from './lesson-post.ts';
import type { Goal, Judgement } from './types.ts';

/** What is wrong if it differs from the model's, and how to read it. */
type Check = [complaint: string, read: (stock: Stock) => unknown];

function checksFor(command: Command): Check[] {
  switch (command.do) {
    case 'quote':
      return [
        ...SIDES.flatMap((side): Check[] => [
          [`Check the price of your ${quoteWord(side)}.`, (stock) => shown(stock, side)?.price],
          [`Check the size of your ${quoteWord(side)}.`, (stock) => shown(stock, side)?.size],
        ]),
        ['Check whether the quote should be firm, non-firm or gapped.', ({ quote }) => quote.mode],
        ['Check how much of the quote is your own, and at what price.', ownInterest],
        ['A default 100 is still showing.', (stock) => SIDES.map((side) => shown(stock, side)?.isDefault)],
      ];
    case 'assign':
      return [['It is still unassigned.', (stock) => stock.unassigned.some(({ order }) => order === command.order)]];
    case 'represent':
      return [['The crowd has not heard it.', ({ orders }) => orders.get(command.order)?.represented === null]];
    case 'confirm':
      return [['It is still unconfirmed.', ({ duties }) => duties.some(({ order }) => order === command.order)]];
    case 'execute':
    case 'convert':
      return [['Check how many shares.', ({ orders }) => orders.get(command.order)?.open]];
    case 'order':
    case 'respond':
    case 'cancel':
    case 'change':
      return [['Check the size and price of your own interest.', ownInterest]];
    case 'indicate':
      return [['Check the range.', ({ indication }) => indication]];
    case 'supermax':
      return [['Check the switch, the sizes and the improvements.', improvements]];
    default:
      return [['It is not done.', ({ phase, crosses }) => [phase, crosses.length]]];
  }
}

/** What each size of order would get, however the bands were drawn. */
function improvements({ supermax }: Stock): number[] | null {
  if (!supermax?.enabled) return null;
  const tiers = supermax.tiers.toSorted((a, b) => a.upTo - b.upTo);
  return Array.from({ length: MAX_AUTO_EX }, (_, less) => tiers.find(({ upTo }) => less < upTo)?.by ?? 0);
}

function ownInterest({ orders }: Stock): string[] {
  const own = [...orders.values()].filter(({ from, open }) => from === 'specialist' && open > 0);
  return own.map(({ side, open, limit }) => `${side} ${open} ${limit}`).sort();
}

/** Who traded what at which price, however many trades it took. A split is judged by the engine, so it is left out. */
function tradesIn(entries: readonly Entry[]): string {
  const shares = new Map<string, number>();
  for (const { command, events } of entries) {
    for (const event of events) {
      if (event.type !== 'filled' || event.assigned) continue;
      const key = JSON.stringify([command.stock, answerKey(event), event.side, event.price]);
      shares.set(key, (shares.get(key) ?? 0) + event.shares);
    }
  }
  return [...shares].map(String).sort().join();
}

function playOn(post: Post, steps: readonly Command[]): Entry[] {
  return steps.flatMap((step) => submit(post, 'clerk', { ...step, at: Math.max(step.at, post.clock) }));
}

function answerWith(model: readonly Command[]): Goal['answer'] {
  return (lessonPost) => model.map((step) => lessonPost.play('clerk', step));
}

/** Every choice of steps in their order, shortest first. */
function selections<T>(items: readonly T[]): T[][] {
  const all = items.reduce<T[][]>((lists, item) => [...lists, ...lists.map((list) => [...list, item])], [[]]);
  return all.sort((a, b) => a.length - b.length);
}

/** The same effect as the model's steps, by any route. */
export function sameEffect(start: Post, model: readonly Command[]): Goal {
  const target = copyOf(start);
  const trades = tradesIn(playOn(target, model));

  function complaint(post: Post, entries: readonly Entry[]): string | null {
    if (tradesIn(entries) !== trades)
      return 'That is not the trade called for: check who trades, how many, and the price.';
    for (const command of model) {
      const [got, wanted] = [post, target].map(({ stocks }) => stocks.get(command.stock)!);
      const failed = checksFor(command).find(
        ([, read]) => JSON.stringify(read(got!)) !== JSON.stringify(read(wanted!)),
      );
      if (failed) return failed[0];
    }
    return null;
  }

  function stepsLeft(post: Post, done: readonly Entry[]): Command[] | undefined {
    return selections(model).find((steps) => {
      const copy = copyOf(post);
      return complaint(copy, [...done, ...playOn(copy, steps)]) === null;
    });
  }

  return {
    answer: answerWith(model),
    judge(lessonPost, done): Judgement {
      const why = complaint(lessonPost.post, done);
      if (why === null) return { is: 'right' };
      const left = stepsLeft(lessonPost.post, done);
      if (left === undefined) return { is: 'wrong', why };
      const before = copyOf(start);
      const earlier = playOn(
        before,
        done.slice(0, -1).map(({ command }) => command),
      );
      const last = done.at(-1)!;
      if (left.length < (stepsLeft(before, earlier)?.length ?? Infinity) || tradesIn([last]) !== '') {
        lessonPost.moveTo(left[0]!.at);
        return { is: 'further' };
      }
      // It could be done over, but it was a try at the very thing asked for.
      const isTry = left[0]!.do === last.command.do && left[0]!.stock === last.command.stock;
      return isTry && last.command.do !== 'assign' ? { is: 'wrong', why } : { is: 'aside' };
    },
  };
}

/** Needs by what they are about: a quote's key changes even when the new quote is no better. */
function needsOf(post: Post, now: number): string[] {
  return [...post.stocks.values()].flatMap((stock) =>
    tasksOf(stockContext(post, stock, now)).map(({ duty, kind, order }) =>
      JSON.stringify([stock.symbol, duty, order ?? kind]),
    ),
  );
}

/** The needs that the model's steps clear. */
export function needsCleared(start: Post, model: readonly Command[]): string[] {
  const post = copyOf(start);
  runClock(post, model[0]!.at);
  const before = needsOf(post, model[0]!.at);
  playOn(post, model);
  const after = needsOf(post, post.clock);
  return before.filter((need) => !after.includes(need));
}

/** For a task with many right answers: any way of clearing the same needs that draws no citation. */
export function anyCleanWay(start: Post, model: readonly Command[]): Goal {
  const cleared = needsCleared(start, model);
  return {
    answer: answerWith(model),
    judge(lessonPost: LessonPost, done): Judgement {
      if (!needsOf(lessonPost.post, lessonPost.now).some((need) => cleared.includes(need))) return { is: 'right' };
      const step = model.findIndex((each) => each.do === done.at(-1)!.command.do);
      if (step === -1 || step === model.length - 1) return { is: 'aside' };
      lessonPost.moveTo(model[step + 1]!.at);
      return { is: 'further' };
    },
  };
}

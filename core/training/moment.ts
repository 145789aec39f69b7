// A moment of a day as a drill file: a short script that sets the scene, then the decision as its task.
import type { Command } from '../engine/commands.ts';
import type { Setup } from '../engine/setup.ts';
import type { Post, Stock } from '../engine/state.ts';
import type { NeedKind } from '../floor/need.ts';
import { oldestFirst } from '../market/book.ts';
import type { Order } from '../market/order.ts';
import { hasPriority, isOwnQuote, reflectedShares } from '../market/quote.ts';
import { SIDES } from '../market/side.ts';
import { showTime, type Time } from '../market/time.ts';
import type { Prompt } from '../scenarios/extras.ts';
import { writeScenario } from '../scenarios/write.ts';
import { explainSplit } from '../split/explain.ts';
import { MAX_TASK_STEPS } from './drill.ts';
import { needsCleared } from './goals.ts';
import { modelSteps, type ModelStep } from './model.ts';
import { splitHints } from './practice.ts';
import { copyOf, Scene } from './scene.ts';
import { skillOfSplit, type Skill } from './skills.ts';

export interface Script {
  setup: Setup;
  commands: Command[];
}

const SKILL_OF_NEED: Record<NeedKind, Skill> = {
  assign: 'parity',
  quote: 'quoting',
  gap: 'quoting',
  execute: 'auction',
  commit: 'auction',
  xpress: 'xpress',
  announce: 'amex',
  stop: 'ticks',
  convert: 'ticks',
  confirm: 'paperwork',
  block: 'blocks',
  indicate: 'bells',
  open: 'bells',
  close: 'bells',
  respond: 'ise',
  'lay-off': 'chx',
  supermax: 'chx',
};

/** The model's steps for the first need in a stock that is ready. None when nothing is. */
export function decisionAt(post: Post, symbol: string, now: Time): ModelStep[] {
  const first = modelSteps({ post, now }, symbol).find(({ job }) => job.readyAt <= now);
  if (first === undefined) return [];
  const scene = new Scene(copyOf(post), undefined, now);
  const steps: ModelStep[] = [];
  for (let next: ModelStep | undefined = first; next && steps.length < MAX_TASK_STEPS;) {
    scene.play('clerk', next.command);
    steps.push(next);
    next = modelSteps(scene, symbol).find(({ job }) => job.key === first.job.key);
  }
  return steps;
}

function enter(order: Order, stock: string, at: Time): Command<'order'> {
  const { id, side, open, limit, stop, place, from, broker, quoted, restriction, tif } = order;
  return {
    do: 'order',
    id,
    from: from === 'book' ? undefined : from,
    broker: from === 'crowd' ? broker : undefined,
    side,
    qty: open,
    price: limit ?? undefined,
    stop: place === 'stop' ? stop! : undefined,
    type: place === 'percentage' ? 'percentage' : undefined,
    quoted: quoted && undefined,
    short: restriction === 'short' || undefined,
    tickSensitive: (restriction !== null && restriction !== 'short') || undefined,
    tif: tif === 'day' ? undefined : tif,
    stock,
    at,
  };
}

/** Steps that rebuild a stock roughly as it stands. They cannot restore priority that was lost, or a stale quote. */
export function standIn({ setup, stocks, clock: at }: Post, symbol: string): Script {
  const { orders, quote, away, supermax, last, tick, account, increment, phase } = stocks.get(symbol)!;
  const live = [...orders.values()].filter(({ id, open }) => open > 0 && !isOwnQuote(id)).sort(oldestFirst);
  const here = { stock: symbol, at };
  const sides = ({ buy, sell }: Stock['away']): object => ({
    bid: buy?.price,
    bidSize: buy?.size,
    offer: sell?.price,
    offerSize: sell?.size,
  });
  const commands: Command[] = live.filter(({ place }) => place !== 'waiting').map((order) => enter(order, symbol, at));
  if (quote.buy ?? quote.sell) commands.push({ do: 'quote', ...sides(quote), ...here });
  if (away.buy ?? away.sell) commands.push({ do: 'away', ...sides(away), ...here });
  if (supermax) commands.push({ do: 'supermax', enabled: supermax.enabled, improve: supermax.tiers, ...here });
  commands.push(...live.filter(({ place }) => place === 'waiting').map((order) => enter(order, symbol, at)));
  const stock = { symbol, last, tick, position: account.position, increment, open: phase === 'trading' };
  return { setup: { ...setup, startsAt: at, stocks: [stock] }, commands };
}

/** All of a stock that bears on a decision, as text to compare. */
export function likenessOf(stock: Stock): string {
  const orders = [...stock.orders.values()].sort(oldestFirst).map((order) => {
    const { id, side, limit, open, held, place, guaranteed, represented, firmAt } = order;
    const standing = place === 'resting' ? [hasPriority(stock, order), reflectedShares(stock, order)] : [];
    return [id, side, limit, open, held, place, guaranteed, represented?.at, place === 'waiting' && firmAt, standing];
  });
  // Only the order of those at one price matters.
  const keyOf = (order: unknown[]): string => String([order[5], order[1], order[2]]);
  orders.sort((a, b) => keyOf(a).localeCompare(keyOf(b)));
  const { phase, last, tick, account, quote, away, unassigned, crosses, supermax, duties } = stock;
  return JSON.stringify([
    [
      phase,
      last,
      tick,
      account.position,
      quote.mode,
      supermax?.enabled,
      supermax?.tiers.map(({ upTo, by }) => [upTo, by]),
    ],
    SIDES.map((side) => [
      quote[side]?.price,
      quote[side]?.size,
      quote[side]?.isDefault,
      away[side]?.price,
      away[side]?.size,
    ]),
    orders,
    unassigned.map((execution) => [execution.order, execution.position, explainSplit(execution)]),
    crosses.map(({ order, responses }) => [order, responses]),
    duties.map(({ rule, order }) => `${rule} ${order}`).sort(),
  ]).replace(/own quote [^"]*/g, 'own quote');
}

/** `post` is the state after the script, in which `decision` was made. */
export function writeDrill(dayTitle: string, script: Script, post: Post, decision: readonly ModelStep[]): string {
  const { job, command } = decision[0]!;
  const model = decision.map((step) => step.command);
  const execution = post.stocks.get(command.stock)!.unassigned.find(({ order }) => order === job.order);
  const isSplit = job.kind === 'assign' && execution !== undefined;
  const reasons = decision.map(({ why }) => why);
  const prompt: Prompt = {
    kind: 'task',
    text: `${job.text()}.`,
    accept: !isSplit && needsCleared(post, model).length > 0 ? 'any' : undefined,
    hints: isSplit ? splitHints(execution) : reasons,
  };
  const drill = {
    skill: isSplit ? skillOfSplit(execution) : SKILL_OF_NEED[job.kind],
    brief: `This is ${command.stock} at ${showTime(command.at)} on “${dayTitle}”. Something needs you.`,
    debrief: reasons.join(' ').slice(0, 2000),
  };
  return writeScenario(script.setup, [...script.commands, ...model], {
    title: `${command.stock} at ${showTime(command.at)}: ${job.text()}`,
    extras: { drill },
    stepExtras: (index) => (index === script.commands.length ? { prompt } : undefined),
  });
}

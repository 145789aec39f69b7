// A day's incoming orders, from a seed.
import type { Command } from '../../exchange/engine/commands.ts';
import type { Setup } from '../../exchange/engine/setup.ts';
import { CENT, onIncrement } from '../../exchange/market/price.ts';
import { MINUTE, OPENING_BELL, SECOND, type Time } from '../../exchange/market/time.ts';
import { RULEBOOKS, startPost } from '../../exchange/rulebooks/index.ts';
import type { Activity, Plan } from '../plan.ts';
import { Rng } from '../rng.ts';
import { TradingSession } from '../session.ts';
import { DUTIES } from '../specialist/need.ts';
import { REPERTOIRES, type Repertoire } from './repertoire.ts';
import { Scene, type Episode, type Script, type Stage } from './scene.ts';

/** Set so that a normal and a thin stock together ask for a decision about every five seconds. */
const PACE: Record<Activity, number> = { thin: 0.25, normal: 0.7, active: 1.6 };
const VALUE_STEP_MS = 5 * SECOND;
/** The deviation of one step, as a share of the price: about 1.3% over a day. */
const VOLATILITY = 0.00019;
const LOWEST_VALUE_STEPS = 20;

export function setupFor({ rulebook, seed, minutes, stocks }: Plan): Setup {
  const { listings, opensByCall } = REPERTOIRES[rulebook];
  const { increment } = RULEBOOKS[rulebook];
  const rng = new Rng(seed);
  return {
    rulebook,
    startsAt: opensByCall ? OPENING_BELL - SECOND : OPENING_BELL,
    opensAt: OPENING_BELL,
    closesAt: OPENING_BELL + minutes * MINUTE,
    stocks: stocks.map((_activity, index) => {
      const [symbol, dollars] = listings[index]!;
      const last = onIncrement(dollars * CENT * rng.between(90, 110), increment);
      return { symbol, last, tick: 'plus', position: 0, increment, open: !opensByCall };
    }),
  };
}

/**
 * The senders watch a post that the model specialist works, so that their orders make sense: brokers join the real best
 * price, and XPress orders come for real size. What they send is then fixed, whoever works the post afterwards.
 */
export function* generateFlow(plan: Plan): Generator<Command> {
  const setup = setupFor(plan);
  const session = new TradingSession(startPost(setup), { flow: [].values(), flowAt: 0, clerk: DUTIES });
  const sent: Command[] = [];
  const agenda: { at: Time; episode: Episode }[] = [];
  const schedule = (at: Time, episode: Episode): void => {
    agenda.splice(agenda.findLastIndex((item) => item.at > at) + 1, 0, { at, episode });
  };
  const resume = (episode: Episode): void => {
    const { done, value } = episode.next();
    if (!done) schedule(session.now + Math.ceil(value), episode);
  };
  let ids = 0;
  const stage: Stage = {
    rulebook: RULEBOOKS[plan.rulebook],
    closesAt: setup.closesAt,
    now: () => session.now,
    send: (stock, step) => sent.push(session.send('floor', { ...step, stock }).command),
    start: resume,
    nextId: () => String(++ids),
  };
  for (const [index, stock] of [...session.post.stocks.values()].entries()) {
    castStock(
      new Scene(stock, new Rng(plan.seed + 7919 * (index + 1)), stage),
      plan,
      index,
      REPERTOIRES[plan.rulebook],
    );
  }

  for (let item = agenda.pop(); item !== undefined; item = agenda.pop()) {
    // Each step has its own millisecond, so that only orders meant to arrive together do.
    const at = Math.max(item.at, session.now + 1);
    if (at >= setup.closesAt) break;
    session.advance(at - 1);
    session.now = at;
    resume(item.episode);
    session.advance(at);
    session.takeMoments();
    yield* sent.splice(0);
  }
}

function castStock(scene: Scene, plan: Plan, index: number, repertoire: Repertoire): void {
  const { stage } = scene;
  const length = plan.minutes * MINUTE;
  const isQuiet = plan.character === 'quiet';
  const pace = PACE[plan.stocks[index]!] * (isQuiet ? 0.6 : 1);
  repertoire.beforeBell(scene);
  stage.start(wander(scene, isQuiet ? 0.5 : 1, plan.character === 'trending' ? scene.rng.pick([-1, 1]) : 0, length));
  for (const [script, seconds] of [...repertoire.everyday, ...(isQuiet ? [] : repertoire.big)]) {
    stage.start(repeat(scene, script, (seconds * SECOND) / pace, length));
  }
  if (index > 0) return;
  for (const [script, seconds] of repertoire.openers) stage.start(after(seconds * SECOND, scene, script));
  for (const [script, part] of repertoire.features[plan.character] ?? []) {
    // A negative part counts back from the close, by twenty minutes at most.
    stage.start(after(part >= 0 ? part * length : length - Math.min(-part * length, 20 * MINUTE), scene, script));
  }
}

function play(scene: Scene, script: Script): void {
  const episode = scene.stock.phase === 'trading' ? script(scene) : undefined;
  if (episode) scene.stage.start(episode);
}

function* after(wait: number, scene: Scene, script: Script): Episode {
  yield wait;
  play(scene, script);
}

function* repeat(scene: Scene, script: Script, mean: number, length: number): Episode {
  const rush = Math.min(30 * MINUTE, length / 6);
  for (;;) {
    const isBusy = scene.timeLeft < rush || scene.timeLeft > length - rush;
    // Waits are more even than pure chance, so that a short day has its fair share of everything and few pile-ups.
    yield (mean * scene.rng.next() + scene.rng.wait(mean / 2)) / (isBusy ? 1.3 : 0.95);
    play(scene, script);
  }
}

function* wander(scene: Scene, scale: number, direction: number, length: number): Episode {
  const { increment } = scene.stock;
  const deviation = scale * Math.max(scene.value * VOLATILITY, increment * 0.15);
  // A trend is worth about three deviations of the whole day.
  const drift = (direction * 3 * deviation) / Math.sqrt(length / VALUE_STEP_MS);
  for (;;) {
    yield VALUE_STEP_MS;
    scene.value = Math.max(LOWEST_VALUE_STEPS * increment, scene.value + drift + deviation * scene.rng.bell());
  }
}

import fc from 'fast-check';
import { strict as assert } from 'node:assert';
import { expect, test } from 'vitest';
import { commandSchema } from '../../core/exchange/engine/commands.ts';
import type { Entry } from '../../core/exchange/engine/events.ts';
import type { Post } from '../../core/exchange/engine/state.ts';
import { SIDES } from '../../core/exchange/market/side.ts';
import { CLOSING_BELL, SECOND } from '../../core/exchange/market/time.ts';
import { moves, playMoves, Rng, runs, setupFor } from './moves.ts';
import { PlainPost } from './plain-post.ts';

/** A command that the plain post understands, chosen from its state and not the engine's. */
function plainAction(plain: PlainPost, rng: Rng, id: string, increment: number): object {
  const side = rng.pick(SIDES);
  const across = side === 'buy' ? 'sell' : 'buy';
  const away = (steps: number) => 20_000_000 + (side === 'buy' ? -steps : steps) * increment;
  const qty = 100 * rng.pick([1, 2, 2, 3, 3, 4, 5, 7, 10, 12]);
  const named = plain.orders.filter((order) => !order.id.startsWith('own quote'));
  const [first] = plain.queue(side);
  const roll = rng.below(20);
  if (roll < 5 && first && plain.queue(across).length === 0 && first.from !== 'specialist') {
    return { do: 'execute', order: first.id };
  }
  if (roll < 3 && first) return { do: 'cancel', order: first.id };
  if (roll === 5 && named.length > 0) return { do: 'cancel', order: rng.pick(named).id, qty: rng.maybe(2, qty) };
  if (roll === 6 && plain.held.size > 0) return { do: 'assign', order: rng.pick([...plain.held.keys()]) };
  if (roll === 7 || roll === 8) return { do: 'quote' };
  if (roll === 9) {
    const price = away(rng.below(3));
    const isUncrossed = side === 'buy' ? price < (plain.best('sell') ?? Infinity) : price > (plain.best('buy') ?? 0);
    const word = side === 'buy' ? 'bid' : 'offer';
    return { do: 'quote', [word]: isUncrossed ? price : undefined, [`${word}Size`]: rng.maybe(2, qty) };
  }
  if (roll < 13) {
    const price = rng.below(9) === 0 ? away(0) : plain.quote[across]?.price;
    return { do: 'order', id, side, qty, price, type: 'auto-ex', owner: rng.maybe(5, 'P') };
  }
  const price = rng.below(12) === 0 ? undefined : away(rng.pick([0, 1, 1, 1, 1, 1, 4]));
  const from = rng.pick(['book', 'book', 'crowd', 'crowd', 'crowd', price ? 'specialist' : 'book']);
  return { do: 'order', id, side, qty, price, from, broker: rng.maybe(3, '112') };
}

function logOf({ events, refusal }: Entry) {
  const log = refusal ? [`refused ${refusal.code}`] : [];
  const fills = new Map<string, number>();
  let at = 0;
  for (const event of events) {
    if (event.type === 'routed') log.push(`routed ${event.reason}`);
    if (event.type === 'printed') log.push(`print ${event.kind} ${event.qty} at ${event.price}`);
    if (event.type !== 'filled') continue;
    const who = event.from === 'specialist' ? 'specialist' : event.order!;
    fills.set(who, (fills.get(who) ?? 0) + event.shares);
    at = event.price;
  }
  return [...log, ...[...fills].map(([who, shares]) => `${who} ${shares} at ${at}`)].sort();
}

test.each([
  ['nyse-2003', 50_000],
  ['nyse-2000', Infinity],
] as const)(
  '%s routes, prints, fills and quotes as the plain post does',
  (rulebook, maxMove) => {
    const grounds = new Set<string>();
    const property = fc.property(moves(150), fc.constantFrom(0, 450, -2000), (script, position) => {
      const setup = { ...setupFor(rulebook, position), closesAt: CLOSING_BELL };
      const plain = new PlainPost(position, maxMove);
      const commandFor = (post: Post, move: number, id: string) => {
        const rng = new Rng(move);
        const action = plainAction(plain, rng, id, setup.stocks[0]!.increment);
        return commandSchema.parse({ ...action, stock: 'XYZ', at: post.clock + rng.below(3) * 5 * SECOND });
      };
      playMoves(setup, script, commandFor, (post, entries) => {
        const entry = entries.at(-1)!;
        const stock = post.stocks.get('XYZ')!;
        plain.play(entry.command);
        assert.deepEqual(logOf(entry), plain.log.toSorted());
        assert.equal(stock.account.position, plain.position);
        for (const side of SIDES) {
          const [ours, theirs] = [stock.quote[side], plain.quote[side]];
          assert.deepEqual(
            [ours?.price, ours?.size, ours?.isDefault],
            [theirs?.price, theirs?.size, theirs?.isDefault],
          );
        }
        for (const event of entry.events) if (event.type === 'filled') grounds.add(event.ground);
      });
    });
    fc.assert(property, runs(200));
    expect([...grounds].sort()).toEqual(['default', 'forced', 'incoming', 'own-quote', 'parity', 'priority', 'size']);
  },
  600_000,
);

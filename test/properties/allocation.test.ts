// Each floor's way of sharing one trade, tried through the engine's front door on small random crowds.
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { commandSchema } from '../../core/exchange/engine/commands.ts';
import { preview, submit } from '../../core/exchange/engine/engine.ts';
import type { Entry } from '../../core/exchange/engine/events.ts';
import type { RulebookId } from '../../core/exchange/market/terms.ts';
import { SECOND } from '../../core/exchange/market/time.ts';
import { startPost } from '../../core/exchange/rulebooks/index.ts';
import { runs, setupFor } from './moves.ts';
import { plainSplit, total, type Bidder } from './plain-split.ts';

vi.setConfig({ testTimeout: 600_000 });

const PRICE = 20_000_000;
const SIXTEENTH = 62_500;

function postAt(rulebook: RulebookId, position = 0) {
  const post = startPost(setupFor(rulebook, position));
  const command = (action: object) => commandSchema.parse({ stock: 'XYZ', at: post.clock, ...action });
  return {
    post,
    send: (action: object) => submit(post, 'floor', command(action)),
    tryOut: (action: object) => preview(post, command(action)),
  };
}

const crowdOf = (size: fc.Arbitrary<number>, most: number) =>
  fc
    .array(
      fc.record({
        from: fc.constantFrom('book', 'crowd', 'crowd', 'specialist') as fc.Arbitrary<Bidder['from']>,
        broker: fc.constantFrom('A', 'B', 'C'),
        shares: size,
      }),
      { minLength: 1, maxLength: most },
    )
    .map((crowd) => crowd.map((each, index) => ({ ...each, id: `o${index}` })));
const lots = (most: number) => fc.integer({ min: 1, max: most }).map((count) => count * 100);

function bid({ id, from, broker, shares }: Omit<Bidder, 'priority'>, price = PRICE) {
  return { do: 'order', id, from, broker, side: 'buy', qty: shares, price };
}

function fillsIn(entries: Entry[]) {
  const fills = entries.flatMap(({ events }) => events.filter((event) => event.type === 'filled'));
  return (id: string | null) => total(fills.filter(({ order }) => order === id).map(({ shares }) => shares));
}

/** Every way to put `qty` into `count` piles of round lots. */
function piles(qty: number, count: number): number[][] {
  if (count === 1) return [[qty]];
  const firsts = Array.from({ length: qty / 100 + 1 }, (_, index) => index * 100);
  return firsts.flatMap((first) => piles(qty - first, count - 1).map((rest) => [first, ...rest]));
}

function orderings<T>(items: T[]): T[][] {
  if (items.length < 2) return [items];
  return items.flatMap((item, index) => orderings(items.toSpliced(index, 1)).map((rest) => [item, ...rest]));
}

test('every right split is accepted, every impossible one refused, and every other cited', () => {
  const problem = [crowdOf(lots(4), 4), lots(6), fc.boolean(), fc.constantFrom(0, -250, -900), fc.nat(5)] as const;
  const property = fc.property(...problem, (crowd, wanted, keepsPriority, position, leaver) => {
    const { send, tryOut } = postAt('nyse-2003', position);
    if (!keepsPriority) send(bid({ id: 'first', from: 'book', broker: 'A', shares: 100 }));
    for (const each of crowd) send(bid(each));
    if (!keepsPriority) send({ do: 'cancel', order: 'first' });
    const size = total(crowd.map(({ shares }) => shares));
    fc.pre(size > 100);
    send({ do: 'quote' });
    if (crowd[leaver]) send({ do: 'cancel', order: crowd[leaver].id });
    send({ do: 'order', id: 'a', type: 'auto-ex', side: 'sell', qty: wanted, price: PRICE });

    const qty = Math.min(wanted, size);
    const bidders = crowd
      .map((each, index) => ({ ...each, priority: keepsPriority && index === 0 }))
      .toSpliced(leaver, 1);
    const customers = crowd.filter(({ from }) => from !== 'specialist');
    const reducible = Math.floor(-position / 100) * 100;
    const right = orderings(['book', 'broker A', 'broker B', 'broker C', 'specialist']).map((order) => {
      const lastRound = (names: string[]) => order.filter((name) => names.includes(name));
      const split = plainSplit(bidders, { qty, reducible, lastRound });
      return customers.map(({ id }) => split.get(id) ?? 0).join();
    });

    for (const [specialist, ...answer] of piles(qty, customers.length + 1)) {
      const shares = { specialist, ...Object.fromEntries(customers.map(({ id }, index) => [id, answer[index]])) };
      const { refusal, events } = tryOut({ do: 'assign', order: 'a', shares });
      const verdict = refusal?.code ?? events.find((event) => event.type === 'cited')?.rule ?? 'right';
      const isImpossible = customers.some((each, index) => answer[index]! > (each === crowd[leaver] ? 0 : each.shares));
      const due = isImpossible ? 'invalid-assignment' : right.includes(answer.join()) ? 'right' : '72';
      expect(verdict, JSON.stringify(shares)).toBe(due);
    }
  });
  fc.assert(property, runs(150));
});

const contracts = fc.integer({ min: 1, max: 120 });

test('an ISE trade adds up, exceeds no size, serves customers first and gives the PMM his due', () => {
  const property = fc.property(
    crowdOf(contracts, 7),
    fc.oneof(fc.integer({ min: 1, max: 6 }), contracts),
    (crowd, qty) => {
      const { send } = postAt('ise-2000');
      for (const each of crowd) send(bid(each));
      const got = fillsIn(send({ do: 'order', id: 'in', side: 'sell', qty, price: PRICE }));
      const from = (source: string) => crowd.filter((each) => each.from === source);
      const sizeOf = (orders: typeof crowd) => total(orders.map(({ shares }) => shares));
      const gotBy = (orders: typeof crowd) => total(orders.map(({ id }) => got(id)));

      expect([got('in'), gotBy(crowd)]).toEqual(Array(2).fill(Math.min(qty, sizeOf(crowd))));
      for (const { id, shares } of crowd) expect(got(id)).toBeLessThanOrEqual(shares);
      let left = qty;
      for (const { id, shares } of from('book')) {
        expect(got(id)).toBe(Math.min(left, shares));
        left -= got(id);
      }
      const [own, others] = [sizeOf(from('specialist')), from('crowd')];
      const percent = qty <= 5 || others.length === 0 ? 100 : others.length > 2 ? 30 : 80 - 20 * others.length;
      const due = Math.max((left * own) / (own + sizeOf(others) || 1), (left * percent) / 100);
      expect(gotBy(from('specialist'))).toBe(Math.min(own, Math.ceil(due)));
      // Rounding up moves each share by less than a contract for each member served.
      for (const { id, shares } of others) {
        expect(Math.abs(got(id) - (gotBy(others) * shares) / sizeOf(others))).toBeLessThan(others.length);
      }
    },
  );
  fc.assert(property, runs(500));
});

test.each(['facilitate', 'solicit'])('an ISE %s adds up, exceeds no size and serves customers first', (verb) => {
  const steps = fc.array(fc.nat(2), { minLength: 6, maxLength: 6 });
  const property = fc.property(
    crowdOf(contracts, 6),
    steps,
    fc.integer({ min: 50, max: 300 }),
    (crowd, better, qty) => {
      const { post, send } = postAt('ise-2000');
      send({ do: verb, id: 'in', side: 'sell', qty, price: PRICE, ...(verb === 'facilitate' && { contra: 'firm' }) });
      const priced = crowd.map((each, index) => ({ ...each, price: PRICE + better[index]! * SIXTEENTH }));
      for (const each of priced) send(bid(each, each.price));
      const got = fillsIn(send({ do: 'wait', at: post.clock + 30 * SECOND }));

      expect(got('in')).toBe(verb === 'facilitate' ? qty : Math.min(qty, total(crowd.map(({ shares }) => shares))));
      expect(total(crowd.map(({ id }) => got(id))) + got('firm')).toBe(got('in'));
      for (const each of priced) {
        expect(got(each.id)).toBeLessThanOrEqual(each.shares);
        if (got(each.id) === each.shares) continue;
        const behind = priced.filter(
          ({ price, from }) => price < each.price || (price === each.price && each.from === 'book' && from !== 'book'),
        );
        expect(behind.map(({ id }) => got(id)).filter(Boolean)).toEqual([]);
        if (each.from === 'book') expect(got('firm')).toBe(0);
        else expect(got('firm')).toBeLessThanOrEqual(qty * 0.4);
      }
    },
  );
  fc.assert(property, runs(300));
});

test('Amex improvers, the specialist among them, share equally behind the book', () => {
  const willing = fc.array(lots(15), { minLength: 1, maxLength: 5 });
  const property = fc.property(
    willing,
    lots(40),
    fc.nat(5),
    fc.constantFrom(0, 900, -900),
    (sizes, qty, book, position) => {
      const { send } = postAt('amex-2000', position);
      const [inside, ids] = [PRICE + SIXTEENTH, sizes.map((_, index) => (index === 0 ? 'specialist' : `k${index}`))];
      send({ do: 'quote', bid: PRICE, bidSize: 5000 });
      if (book > 0) send({ do: 'order', id: 'book', side: 'buy', qty: book * 100, price: inside });
      for (const id of ids.slice(1)) send({ do: 'order', id, from: 'crowd', quoted: false, side: 'buy', qty: 5000 });
      send({ do: 'order', id: 'in', side: 'sell', qty });
      send({ do: 'represent', order: 'in' });
      const shares = Object.fromEntries(ids.map((id, index) => [id, sizes[index]]));
      const got = fillsIn(send({ do: 'improve', order: 'in', price: inside, shares }));
      const parts = ids.map((id) => got(id === 'specialist' ? null : id));

      expect(got('book')).toBe(Math.min(qty, book * 100));
      expect([got('in'), got('book') + total(parts)]).toEqual(Array(2).fill(Math.min(qty, book * 100 + total(sizes))));
      for (const [index, part] of parts.entries()) {
        expect(part).toBeLessThanOrEqual(sizes[index]!);
        if (part < sizes[index]!) expect(Math.max(...parts) - part).toBeLessThanOrEqual(100);
      }
    },
  );
  fc.assert(property, runs(300));
});

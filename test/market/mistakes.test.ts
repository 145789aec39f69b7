import { describe, expect, it } from 'vitest';
import type { Claim } from '../../core/exchange/engine/events.ts';
import { explainSplit } from '../../core/exchange/mechanisms/split/explain.ts';
import { asRightSplit, diagnose, splitExecution } from '../../core/exchange/mechanisms/split/judge.ts';

/** `*k1 500` is a broker with priority, `s1 200` a book order and `own 300` the specialist's. */
function problem(qty: number, sellers: string, position = 0) {
  const claims = sellers.split(', ').map((text): Claim => {
    const [, star, order, shares] = /^(\*?)(\w+) (\d+)$/.exec(text)!;
    const from = order === 'own' ? 'specialist' : order!.startsWith('s') ? 'book' : 'crowd';
    return { order: order!, from, broker: order!, shares: Number(shares), priority: star === '*' };
  });
  return { claims, qty, side: 'sell' as const, position };
}

describe('a wrong split is diagnosed by its kind', () => {
  it.each([
    ['pro-rata', problem(1000, 'k1 2000, k2 3000'), { k1: 400, k2: 600 }],
    ['size-precedence', problem(800, 'k1 500, k2 3000'), { k2: 800 }],
    ['priority-after-clear', problem(800, 'k1 600, k2 3000'), { k1: 600, k2: 200 }],
    ['ignored-priority', problem(800, '*k1 1000, k2 3000'), { k1: 400, k2: 400 }],
    ['ahead-of-book', problem(600, 'own 1000, s1 1000', 1000), { specialist: 300, s1: 300 }],
    ['missed-forced', problem(900, 's1 400'), { s1: 400, late: 500 }],
    ['book-as-many', problem(900, 'k1 900, s1 900, s2 900'), { k1: 300, s1: 300, s2: 300 }],
    ['not-oldest-first', problem(400, 's1 400, s2 400'), { s2: 400 }],
    ['specialist-share', problem(600, 'k1 1000, own 1000'), { k1: 300, specialist: 300 }],
    ['uneven', problem(1000, 'k1 900, k2 900'), { k1: 300, k2: 700 }],
  ])('%s', (kind, given, shares) => {
    const answer = new Map(Object.entries(shares));
    expect(asRightSplit(given, answer)).toBeNull();
    expect(diagnose(given, answer)).toBe(kind);
  });
});

it('explains parity by participant', () => {
  const given = problem(1000, '*k1 200, s1 100, k2 100, s2 900, k3 900');
  const execution = { ...given, order: 'a', print: 1, at: 0, price: 1 as never, through: 0, quote: 0, absent: [] };
  expect(explainSplit({ ...execution, model: splitExecution(given).allotments })).toEqual([
    'k1: 200, first at the price, so it has priority.',
    'The other 800 are split equally among 3 on parity.',
    'The book: 400 (oldest first: 100 to order s1, 300 to order s2).',
    'k2: 100, all it has.',
    'k3: 300.',
    'The lots do not divide evenly: a spare one may go to anyone on parity with room for it.',
  ]);
});

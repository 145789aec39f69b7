import { expect, test } from 'vitest';
import { playScenario } from '../../core/training/scenarios/play.ts';
import { readScenario } from '../../core/training/scenarios/read.ts';

const SCRIPT = `
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: s1, side: sell, qty: 500, price: 20.12 }
  - { do: quote }
  - { do: order, id: a1, type: auto-ex, side: buy, qty: 800, price: 20.12, at: "10:00:05" }
  - { do: assign, order: a1 }
`;
const play = (more: string) => playScenario(readScenario(SCRIPT + more, 'a.yaml')).result;

test('the whole result', () => {
  const order = { cancelled: 0, fills: { '20.12': 500 }, rejected: null, elected: 0, guaranteed: null };
  expect(play('')).toEqual({
    file: 'a.yaml',
    ok: true,
    failures: [],
    stocks: {
      XYZ: {
        last: '20.12',
        position: 0,
        unassigned: 0,
        quote: { bid: null, bidSize: 0, offer: '20.12', offerSize: 100, mode: 'firm', default: ['offer'] },
      },
    },
    tape: [{ stock: 'XYZ', at: '10:00:05.000', price: '20.12', qty: 500, kind: 'auto-ex', tick: 'plus' }],
    orders: {
      s1: { ...order, filled: 500, open: 0, routed: null },
      a1: { ...order, filled: 500, open: 300, routed: 'balance' },
    },
    refused: [],
    citations: [],
  });
});

test('prices compare by value', () => {
  const same = '{ orders: { a1: { fills: { "$20.120": 500 } } }, quote: { bid: null, offer: 20 3/25 }, last: 20.1200 }';
  expect(play(`expect: ${same}`).failures).toEqual([]);
});

test.each([
  ['orders: { a1: { routed: null } }', 'orders.a1.routed: expected null, got balance'],
  ['orders: { a1: { fills: {} } }', 'orders.a1.fills: expected {}, got {20.12: 500}'],
  ['quote: { bid: 20.10 }', 'quote.bid: expected 20.1, got null'],
  ['quote: { default: [] }', 'quote.default: expected [], got [offer]'],
  ['position: -100', 'position: expected -100, got 0'],
  ['stocks: { XYZ: { unassigned: 1 } }', 'stocks.XYZ.unassigned: expected 1, got 0'],
  ['tape: []', 'tape: expected 0 in all, got 1: [500 at 20.12]'],
  ['tape: [{ at: 10:00:06 }]', 'tape[1].at: expected 10:00:06.000, got 10:00:05.000'],
  ['refused: [frozen]', 'refused: expected [frozen], got []'],
  ['cited: [72]', 'cited: expected 72, got []'],
  ['citations: [{ fine: 500 }]', 'citations: expected 1 in all, got 0: []'],
])('%s fails', (expectation, failure) => {
  expect(play(`expect: { ${expectation} }`)).toMatchObject({ ok: false, failures: [failure] });
});

test('a refusal that was not expected fails, with its step and reason', () => {
  const result = play('  - { do: assign, order: a1 }\nexpect: {}');
  expect(result.refused).toMatchObject([{ step: 5, code: 'too-late' }]);
  expect(result.failures).toEqual([expect.stringMatching(/^refused: expected \[\], got \[too-late\] \(step 5: .+\)$/)]);
});

test('a citation that must not appear fails', () => {
  const slice = '  - { do: order, id: a2, type: auto-ex, side: buy, qty: 200, price: 20, partOf: 5000 }\n';
  expect(play(`${slice}expect: { notCited: [1005] }`).failures).toEqual([expect.stringMatching(/^notCited: 1005 was/)]);
});

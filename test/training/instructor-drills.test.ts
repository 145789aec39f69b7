import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parsePrice } from '../../core/exchange/market/price.ts';
import { act, answerRightly, beginDrill } from './support.ts';

const file = (name: string) => readFileSync(new URL(`drills/${name}.yaml`, import.meta.url), 'utf8');
const stock = 'XYZ';

test('news is shown with its prompt and stays up, and own shares are predicted on the auto-ex order', () => {
  const { lesson, marks } = beginDrill(file('news-and-own-shares'));
  const headlines = () => lesson.view().post.bulletins.flatMap((bulletin) => bulletin.headlines);
  const position = () => lesson.view().post.stocks[0]!.position;
  const answer = () => {
    answerRightly(lesson);
    lesson.move({ do: 'next' });
  };
  expect(headlines()).toEqual([]);
  answer();
  expect(headlines()).toEqual(['XYZ warns on earnings']);
  answerRightly(lesson);
  expect(headlines()).toEqual(['XYZ warns on earnings']);
  lesson.move({ do: 'next' });

  answerRightly(lesson);
  const { choices } = lesson.view().card;
  expect(choices.length).toBeGreaterThan(2);
  expect(choices.find(({ is }) => is === 'right')!.text).toBe('500');
  lesson.move({ do: 'next' });
  expect([headlines().length, position()]).toEqual([1, 0]);
  answer();
  expect([position(), ...marks()]).toEqual([500, 'right', 'right', 'right', 'right']);
});

test('with two executions waiting, every split that the ticket offers can be made', () => {
  const rowsOf = ({ lesson }: ReturnType<typeof beginDrill>) => lesson.view().post.stocks[0]!.executions[0]!.rows;
  const rows = rowsOf(beginDrill(file('two-executions-wait')));
  expect(rows.map(({ name, shares, room }) => [name, shares, room])).toEqual([
    ['Book 51', 100, 100],
    ['Broker 529', 900, 500],
    ['Broker 407', 900, 500],
    ['You', 0, 900],
  ]);
  for (const first of rows.keys()) {
    let left = 900;
    const shares: Record<string, number> = {};
    for (const { key, room } of [...rows.slice(first), ...rows.slice(0, first)])
      left -= shares[key] = Math.min(left, room);
    const { lesson } = beginDrill(file('two-executions-wait'));
    expect(act(lesson, { do: 'assign', stock, order: '60', shares }).refusal).toBeNull();
  }
});

test('a refused split names the row, and says where the rest of its shares are', () => {
  const { lesson } = beginDrill(file('two-executions-wait'));
  expect(act(lesson, { do: 'assign', stock, order: '60', shares: { 51: 100, 55: 800 } }).refusal!.message).toBe(
    'Broker 529 can take only 500: the rest is in another execution that waits to be assigned.',
  );
});

const drill = (...steps: string[]) => `
drill: { skill: auction, brief: Before, debrief: After }
stocks: { XYZ: { last: 20.10 } }
steps:
  - { do: order, id: b1, side: buy, qty: 500, price: 20.08 }
  - { do: order, id: s1, side: sell, qty: 500, price: 20.12 }
  - { do: quote }
${steps.map((step) => `  - { ${step} }`).join('\n')}
`;
const PREDICT = 'prompt: { kind: predict, what: own, text: How many? }';
const TASK = 'prompt: { kind: task, text: Do it }';

test.each([
  [
    'a forced contra',
    '200',
    [
      'do: cancel, order: s1, qty: 300',
      `do: order, id: a, type: auto-ex, side: buy, qty: 400, price: 20.12, ${PREDICT}`,
    ],
  ],
  [
    'an order that the book fills',
    '0',
    [`do: order, id: a, type: auto-ex, side: sell, qty: 400, price: 20.08, ${PREDICT}`],
  ],
  [
    'an order that is not executed',
    '0',
    [`do: order, id: a, type: auto-ex, side: buy, qty: 400, price: 20.10, ${PREDICT}`],
  ],
  [
    'the assignment of a sale',
    '200',
    [
      'do: cancel, order: s1, qty: 300',
      'do: order, id: a, type: auto-ex, side: buy, qty: 400, price: 20.12',
      `do: assign, order: a, ${PREDICT}`,
    ],
  ],
])('own shares are predicted for %s', (_, right, steps) => {
  const { lesson } = beginDrill(drill(...steps));
  answerRightly(lesson);
  expect(lesson.view().card.choices.find(({ is }) => is === 'right')!.text).toBe(right);
});

test.each([
  [
    'do: deal, order: m, qty: 300, price: 20.10',
    { do: 'execute' },
    /^Book m sold 300 at 20.08, and should have sold 300 at 20.10\. That is a worse price/,
  ],
  [
    'do: deal, order: m, qty: 300, price: 20.09',
    { do: 'deal', qty: 300, price: parsePrice('20.10')! },
    /sold 300 at 20.10, and should have sold 300 at 20.09\. The other side pays/,
  ],
  [
    'do: execute, order: m, qty: 100',
    { do: 'execute' },
    /sold 300 at 20.08, and should have sold 100 at 20.08\. Those shares were not due/,
  ],
] as const)('a wrong trade is told what differed and why it matters: %s', (model, tried, said) => {
  const { lesson } = beginDrill(drill('do: order, id: m, side: sell, qty: 300', `${model}, ${TASK}`));
  act(lesson, { ...tried, stock, order: 'm' });
  expect(lesson.view().card.feedback!.lines[0]).toMatch(said);
});

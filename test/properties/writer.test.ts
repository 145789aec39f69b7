import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Command } from '../../core/exchange/engine/commands.ts';
import { readScenario } from '../../core/training/scenarios/read.ts';
import { writeScenario } from '../../core/training/scenarios/write.ts';
import { runs, setupFor } from './moves.ts';

const AWKWARD = [
  'null',
  '~',
  '007',
  'true',
  '<<',
  '__proto__',
  'a: b',
  '# c',
  '*d',
  '"',
  ' e ',
  'f\n```\ng',
  '{h}',
  '- i',
];

test('any text that the writer puts in an id or a symbol reads back the same', () => {
  const name = fc.oneof(
    fc.constantFrom(...AWKWARD),
    fc.string({ minLength: 1, maxLength: 12, unit: 'grapheme-composite' }),
  );
  const property = fc.property(name, name, (id, symbol) => {
    fc.pre(!(id + symbol).includes('\u00A0'));
    const base = setupFor('nyse-2003');
    const setup = { ...base, stocks: [...base.stocks, { ...base.stocks[0]!, symbol }] };
    const common = { stock: symbol, at: base.startsAt + 1 };
    const commands: Command[] = [
      { do: 'order', id, side: 'buy', qty: 100, ...common },
      { do: 'assign', order: id, shares: { [id]: 100 }, ...common },
    ];
    const read = readScenario(writeScenario(setup, commands, { title: id }), 'a.yaml');
    expect([read.title, read.setup, read.steps.map((step) => step.command)]).toEqual([id, setup, commands]);
  });
  fc.assert(property, runs(200));
});

import { expect, test } from 'vitest';
import { sourceFromPlan } from '../../db/day/make.ts';
import { splitWorld } from '../../db/day/split-world.ts';
import { SHORT_PLAN } from './support.ts';

const split = (text: string) => [...splitWorld(Buffer.from(text))].map((part) => JSON.parse(part));

test('a world is split by stock, whatever its symbols hold', () => {
  const world = sourceFromPlan({ ...SHORT_PLAN, minutes: 5 }, { date: null }).world!;
  world.stocks[0]!.symbol = 'é"}{\\';
  expect(split(JSON.stringify(world))).toEqual(world.stocks.map((stock) => ({ ...world, stocks: [stock] })));
});

test('one with no stocks is given whole, and one that is cut short cannot be parsed', () => {
  expect(split('{"stocks":[]}')).toEqual([{ stocks: [] }]);
  expect(() => split('{"stocks":[{"symbol":"A"},{"symbol":"B')).toThrow(SyntaxError);
});

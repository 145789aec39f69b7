import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readCareerDay } from '../../core/training/career/career-day.ts';

const manual = readFileSync(new URL('../../docs/career.md', import.meta.url), 'utf8');
const example = /```yaml\n([^`]+)/.exec(manual)![1]!;

test("the manual's example is read as written", () => {
  expect(readCareerDay(example, 'tuesday.yaml')).toMatchObject({
    title: 'A nervous Tuesday',
    marks: { total: 70, money: 60, citations: 1, position: 4000 },
    pace: { clock: 'stops', coach: 'explain' },
    plan: { rulebook: 'nyse-2003', character: 'informed', stocks: ['normal', 'thin'], minutes: 10, seed: 42 },
  });
});

test('JSON is read too', () => {
  const day = readCareerDay(example, 'a.yaml');
  expect(readCareerDay(JSON.stringify(day), 'a.json')).toEqual(day);
});

test.each([
  ['total: 70', 'totl: 70', /^(tuesday.yaml:6: .*)$/m.exec(manual)![1]!],
  ['total: 70', 'total: 170', ':6: "total" must be at most 100'],
  ['total: 70, ', '', ':6: "marks" needs "total"'],
  ['clock: stops', 'clock: stop', ':7: "clock" cannot be "stop". Did you mean "stops"?'],
  ['coach: explain', 'coach: answer', ':7: "coach" cannot be "answer"'],
  ['minutes: 10', 'minutes: 1', ':8: "minutes" must be at least 5'],
  ['[normal, thin]', '[]', ':8: "stocks" must list at least 1'],
  ['nyse-2003, character: informed', 'chx-2000, character: block', ':8: CHX 2000 has no "block" day'],
  ['seed: 42', 'seed: 42, bot: python3 mine.py', ':8: "plan" has no field "bot"'],
  ['goal:', 'bot: python3 mine.py\ngoal:', ':4: a career day has no field "bot"'],
  ['goal:', 'title: Again\ngoal:', ':4: "title" is given twice'],
  [example, '', ':1: the file is empty.'],
  [example, 'stocks: {}\nsteps: []', ':2: this is a drill or a scenario'],
])('mistake %# is refused with its line', (right, wrong, message) => {
  expect(() => readCareerDay(example.replace(right, wrong), 'tuesday.yaml')).toThrow(message);
});

// Stands in for `vitest` and `fast-check` while test files load. Each test, and each draw of a property, becomes a case.
import fc from 'fast-check';
import { recordCase, type Case } from './cases.ts';

export { expect } from 'vitest';

export const examples: Case[] = [];
export const draws: Case[] = [];

const withTable = (define: (name: string, body: () => void) => void) =>
  Object.assign(define, {
    each: (rows: unknown[]) => (name: string, body: (...row: unknown[]) => void) => {
      for (const row of rows) define(name, () => body(...[row].flat()));
    },
  });

export const describe = withTable((_, body) => body());
export const test = withTable((_, body) => {
  const before = draws.length;
  const whole = recordCase(body);
  if (draws.length === before) examples.push(whole);
});
export const vi = { setConfig() {} };

export default {
  ...fc,
  assert<T>(property: fc.IProperty<T>, parameters: fc.Parameters<T>) {
    for (const values of fc.sample(property, parameters)) {
      draws.push(
        recordCase(() => {
          const failure = property.run(values);
          if (failure !== null && 'error' in failure) throw failure.error;
        }),
      );
    }
  },
};

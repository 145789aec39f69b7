// Compares what a scenario expects with what happened. Each difference is one line that names its field.
import { priceText, type Price } from '../../exchange/market/price.ts';
import { timeText } from '../../exchange/market/time.ts';
import type { ScenarioOutcome, StockResult } from './result.ts';
import type { Expectation, ExpectedStock } from './schema.ts';

const PRICE_FIELDS = new Set(['last', 'bid', 'offer', 'price', 'guaranteed']);

/** An expected value in the result's own form. */
function asResult(field: string, value: unknown): unknown {
  if (value === null) return null;
  if (PRICE_FIELDS.has(field)) return priceText(value as Price);
  if (field === 'at') return timeText(value as number);
  if (field === 'default') return (value as string[]).toSorted();
  if (field !== 'fills') return value;
  const fills = Object.entries(value as Record<string, number>).filter(([, shares]) => shares > 0);
  return Object.fromEntries(fills.map(([units, shares]) => [priceText(Number(units) as Price), shares]));
}

/** Values that are equal read the same, so the text is also what is compared. */
function show(value: unknown): string {
  if (Array.isArray(value)) return `[${value.join(', ')}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  const fills = Object.entries(value).map(([price, shares]) => `${price}: ${shares}`);
  return `{${fills.sort().join(', ')}}`;
}

function differs(path: string, expected: unknown, actual: unknown): string[] {
  return show(expected) === show(actual) ? [] : [`${path}: expected ${show(expected)}, got ${show(actual)}`];
}

function fieldFailures(prefix: string, expected: object, actual: object): string[] {
  return Object.entries(expected).flatMap(([field, value]) =>
    differs(prefix + field, asResult(field, value), Reflect.get(actual, field)),
  );
}

function stockFailures(
  prefix: string,
  { last, position, unassigned, quote }: ExpectedStock,
  got: StockResult,
): string[] {
  const named = Object.entries({ last, position, unassigned }).filter(([, value]) => value !== undefined);
  return [
    ...fieldFailures(prefix, Object.fromEntries(named), got),
    ...fieldFailures(`${prefix}quote.`, quote ?? {}, got.quote),
  ];
}

function listFailures<T extends object>(
  name: string,
  expected: object[] | undefined,
  actual: T[],
  describe: (item: T) => string,
): string[] {
  if (expected === undefined) return [];
  if (expected.length !== actual.length) {
    return [`${name}: expected ${expected.length} in all, got ${actual.length}: ${show(actual.map(describe))}`];
  }
  return expected.flatMap((item, index) => fieldFailures(`${name}[${index + 1}].`, item, actual[index]!));
}

function refusalFailures(expected: string[], refused: ScenarioOutcome['refused']): string[] {
  const codes = refused.map(({ code }) => code);
  const reasons = refused.map(({ step, message }) => ` (step ${step}: ${message})`).join('');
  return differs('refused', expected, codes).map((failure) => failure + reasons);
}

function citationFailures(
  { cited = [], notCited = [] }: Expectation,
  citations: ScenarioOutcome['citations'],
): string[] {
  const rules = citations.map(({ rule }) => rule);
  const missing = cited.filter((rule) => !rules.includes(rule));
  const unwanted = citations.filter(({ rule }) => notCited.includes(rule));
  return [
    ...missing.map((rule) => `cited: expected ${rule}, got ${show(rules)}`),
    ...unwanted.map(({ rule, message }) => `notCited: ${rule} was cited (${message})`),
  ];
}

export function failuresOf(expect: Expectation, outcome: ScenarioOutcome, firstStock: string): string[] {
  return [
    ...refusalFailures(expect.refused ?? [], outcome.refused),
    ...Object.entries(expect.orders ?? {}).flatMap(([id, order]) =>
      fieldFailures(`orders.${id}.`, order, outcome.orders[id]!),
    ),
    ...stockFailures('', expect, outcome.stocks[firstStock]!),
    ...Object.entries(expect.stocks ?? {}).flatMap(([symbol, stock]) =>
      stockFailures(`stocks.${symbol}.`, stock, outcome.stocks[symbol]!),
    ),
    ...listFailures('tape', expect.tape, outcome.tape, ({ qty, price }) => `${qty} at ${price}`),
    ...citationFailures(expect, outcome.citations),
    ...listFailures('citations', expect.citations, outcome.citations, ({ rule }) => rule),
  ];
}

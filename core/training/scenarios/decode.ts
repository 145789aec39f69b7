// Reads a tree by its schema. The schema, not YAML, says what is a number: `id: 007` and `cited: [716.01]` stay text.
// Lists and mappings are walked here, to keep their lines and keys such as `__proto__`; zod judges each single value.
import { z } from 'zod';
import { showShares } from '../../exchange/market/money.ts';
import { advice, Fault, quoted } from './fault.ts';
import type { Mapping, Scalar, Tree } from './tree.ts';

const NULL = /^(?:null|Null|NULL|~|)$/;
const NUMBER = /^[+-]?(?:\d+|\d{1,3}(?:[,_]\d{3})+)(?:\.\d+)?(?:e[+-]?\d+)?$/i;
const BOOLEANS = new Map([
  ...['true', 'yes', 'on'].map((word) => [word, true] as const),
  ...['false', 'no', 'off'].map((word) => [word, false] as const),
]);

function isNull(tree: Tree): tree is Scalar {
  return tree.kind === 'scalar' && tree.plain && NULL.test(tree.text);
}

function fieldsOf(tree: Tree, name: string): Mapping['fields'] {
  if (tree.kind === 'mapping') return tree.fields;
  const hint = tree.kind === 'scalar' && /\w:\S/.test(tree.text) ? ' Put a space after each colon.' : '';
  throw new Fault(tree.line, `${name} must be a set of fields, written as { key: value }.${hint}`);
}

function unknownKey(key: string, valid: string[], name: string): string {
  if (/^\d{3}$/.test(key)) return `${name} has a stray "${key}". Inside { }, write numbers without commas.`;
  const hint = /\w:\S/.test(key) ? ' Put a space after the colon.' : advice(key, valid);
  return `${name} has no field ${quoted(key)}.${hint}`;
}

function decodeObject(tree: Tree, schema: z.ZodObject, name: string): unknown {
  const fields = fieldsOf(tree, name);
  const shape: z.ZodRawShape = schema.shape;
  for (const [key, { line }] of fields) {
    if (!Object.hasOwn(shape, key)) throw new Fault(line, unknownKey(key, Object.keys(shape), name));
  }
  const result: Record<string, unknown> = {};
  for (const [key, type] of Object.entries(shape)) {
    const field = fields.get(key);
    if (field) result[key] = decodeValue(field.value, type, `"${key}"`);
    else if (type instanceof z.ZodDefault) result[key] = type.def.defaultValue;
    else if (!(type instanceof z.ZodOptional)) throw new Fault(tree.line, `${name} needs "${key}".`);
    if (result[key] === undefined) delete result[key];
  }
  return result;
}

function decodeVariant(tree: Tree, schema: z.ZodDiscriminatedUnion, name: string): unknown {
  const key = schema.def.discriminator;
  const options = schema.options as z.ZodObject[];
  const words = options.map((option) => String((option.shape[key] as z.ZodLiteral).value));
  const fields = fieldsOf(tree, name);
  const field = fields.get(key);
  if (!field) {
    const stray = [...fields.keys()].find((each) => options.every((option) => !Object.hasOwn(option.shape, each)));
    throw new Fault(tree.line, stray === undefined ? `${name} needs "${key}".` : unknownKey(stray, [key], name));
  }
  const word = decodeWord(scalarOf(field.value, `"${key}"`), words, `"${key}"`);
  return decodeObject(
    tree,
    options[words.indexOf(word)]!,
    `the "${word}" ${key === 'do' ? 'step' : name.replaceAll('"', '')}`,
  );
}

function decodeRecord(tree: Tree, schema: z.ZodRecord, name: string): unknown {
  const record = new Map<PropertyKey, unknown>();
  for (const [text, { line, value }] of fieldsOf(tree, name)) {
    const key = decodeValue({ kind: 'scalar', line, text, plain: false }, schema.keyType, `a key of ${name}`);
    if (record.has(key as PropertyKey)) throw new Fault(line, `${quoted(text)} is given twice in ${name}.`);
    record.set(key as PropertyKey, decodeValue(value, schema.valueType, quoted(text)));
  }
  return Object.fromEntries(record);
}

function decodeList(tree: Tree, schema: z.ZodArray, name: string): unknown {
  if (tree.kind !== 'list') throw new Fault(tree.line, `${name} must be a list: [a, b], or lines that start with "-".`);
  const length = z.array(z.unknown()).check(...((schema.def.checks ?? []) as z.core.$ZodCheck<unknown[]>[]));
  const [issue] = length.safeParse(tree.items, { error: requirement }).error?.issues ?? [];
  if (issue) throw new Fault(tree.line, `${name} must list ${issue.message}.`);
  return tree.items.map((item, index) => decodeValue(item, schema.element, `item ${index + 1} of ${name}`));
}

function scalarOf(tree: Tree, name: string): Scalar {
  if (tree.kind !== 'scalar') throw new Fault(tree.line, `${name} must be a single value.`);
  if (tree.plain && tree.text === '') throw new Fault(tree.line, `${name} has no value.`);
  return tree;
}

function decodeWord({ text, line }: Scalar, words: string[], name: string): string {
  if (words.includes(text.trim())) return text.trim();
  throw new Fault(line, `${name} cannot be ${quoted(text)}.${advice(text, words)}`);
}

function requirement(issue: z.core.$ZodRawIssue): string | undefined {
  const unit = issue['origin'] === 'string' ? ' characters long' : '';
  if (issue.code === 'too_small') return `at least ${showShares(Number(issue.minimum))}${unit}`;
  if (issue.code === 'too_big') return `at most ${showShares(Number(issue.maximum))}${unit}`;
  if (issue.code !== 'invalid_type') return undefined;
  return issue.expected === 'boolean' ? 'true or false' : 'a whole number';
}

function decodeScalar(scalar: Scalar, schema: z.core.$ZodType, name: string): unknown {
  const { text, line } = scalar;
  if (schema instanceof z.ZodEnum) return decodeWord(scalar, schema.options.map(String), name);
  if (schema instanceof z.ZodLiteral) return decodeWord(scalar, [...schema.values].map(String), name);
  let value: unknown = text;
  // `1.000` is a thousand to some writers and one to others, so it is neither here.
  if (schema instanceof z.ZodNumber && NUMBER.test(text.trim()) && !text.endsWith('.000')) {
    value = Number(text.replace(/[,_]/g, ''));
  }
  if (schema instanceof z.ZodBoolean) value = BOOLEANS.get(text.trim().toLowerCase()) ?? text;
  const result = z.safeParse(schema, value, { error: requirement });
  if (result.success) return result.data;
  const hint = schema instanceof z.ZodBoolean ? advice(text, ['true', 'false']) : '';
  throw new Fault(line, `${name} must be ${result.error.issues.at(-1)?.message}, not ${quoted(text)}.${hint}`);
}

function mayBeBlank(schema: z.core.$ZodType): boolean {
  if (schema instanceof z.ZodString) return schema.safeParse('').success;
  return schema instanceof z.ZodObject || schema instanceof z.ZodRecord || schema instanceof z.ZodArray;
}

function decodeValue(tree: Tree, schema: z.core.$ZodType, name: string): unknown {
  if (schema instanceof z.ZodNullable) return isNull(tree) ? null : decodeValue(tree, schema.unwrap(), name);
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodDefault) {
    const inner = schema.unwrap();
    // A blank `price:` is more likely forgotten than meant, and would make a market order.
    const leftOut = isNull(tree) && !(inner instanceof z.ZodNullable) && (tree.text !== '' || mayBeBlank(inner));
    if (!leftOut) return decodeValue(tree, inner, name);
    return schema instanceof z.ZodDefault ? schema.def.defaultValue : undefined;
  }
  if (schema instanceof z.ZodDiscriminatedUnion) return decodeVariant(tree, schema, name);
  if (schema instanceof z.ZodObject) return decodeObject(tree, schema, name);
  if (schema instanceof z.ZodRecord) return decodeRecord(tree, schema, name);
  if (schema instanceof z.ZodArray) return decodeList(tree, schema, name);
  return decodeScalar(scalarOf(tree, name), schema, name);
}

/** Objects, records, arrays and discriminated unions may nest freely; refinements belong on single values only. */
export function decode<S extends z.ZodType>(tree: Tree, schema: S, name: string): z.output<S> {
  return decodeValue(tree, schema, name) as z.output<S>;
}

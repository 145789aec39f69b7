import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BadInput } from '../../core/bad-input.ts';
import { commandSchema } from '../../core/exchange/engine/commands.ts';
import { setupSchema } from '../../core/exchange/engine/setup.ts';
import type { ImportChoices } from '../../core/protocol/import.ts';
import { tempDir } from '../support/temp.ts';
import { BOOK, imported, lines, MESSAGES, QUOTES, traded, TRADES, type Content } from './support.ts';

const RUNS = Number(process.env.FUZZ_RUNS ?? 400);
const SPACED = lines(
  '90110134228 1800 105.375 105.5 105.375',
  '90110134236 400 105.25 105.62 105.5',
  '90110134299 100 105.25 105.5 105.25',
);
const BARS = lines(
  'time,open,high,low,close,volume',
  '09:30,20.1,20.2,20,20.15,900',
  '09:31,20.15,20.15,20.1,20.1,250',
  '16:00,20.2,20.2,20.2,20.2,5000',
);
const TYPED = lines(
  'time,type,price,size,cond',
  '09:30:01,BID,20.05,5,',
  '09:30:02,ASK,20.15,7,',
  '09:30:06,TRADE,20.15,300,',
  '09:31:00,BID,19,1,D',
  '15:59:58,TRADE,20.1,200,',
  '16:00:09,TRADE,20.2,9000,6',
);
const SETS = [[TRADES], [TRADES, QUOTES], [MESSAGES], [MESSAGES, BOOK], [SPACED], [BARS], [TYPED]];
const CHOICES: ImportChoices[] = [
  {},
  {},
  { thin: true, jumps: 'keep' },
  { from: 34_203_000, to: 34_290_000 },
  { from: 34_205_000, thin: true },
  { jumps: 'drop' },
];
const AWKWARD = [
  '',
  '0',
  '-1',
  '1',
  '7',
  '0.0000001',
  '0.001',
  '1e99',
  '999999',
  '1000000',
  '999999999',
  '9999999999',
  '9999999998',
]
  .concat(
    'NaN',
    '1/0',
    '20 1/3',
    '"',
    '""',
    ',',
    ';',
    '\t',
    '\n',
    '\r',
    '\0',
    '\u001e',
    '__proto__',
    '😀',
    '57600',
    '34200',
  )
  .concat('16:00:00', '09:30', '24:00:00', '10:00Z', '0001-01-01T10:00Z', '03/04/01', '1,234', '½');

const position = fc.nat(2000);
const edit = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.tuple(position, fc.constantFrom(...AWKWARD)).map(([at, cell]) => (text: string) => {
      const parts = text.split(/([, \n])/);
      return parts.with((at * 2) % (parts.length + 1), cell).join('');
    }),
  },
  fc.tuple(position, fc.nat(30), fc.string({ unit: 'binary', maxLength: 4 })).map(
    ([at, cut, put]) =>
      (text: string) =>
        text.slice(0, at % (text.length + 1)) + put + text.slice((at % (text.length + 1)) + cut),
  ),
  fc.tuple(position, position).map(([from, to]) => (text: string) => {
    const rows = text.split('\n');
    return rows.toSpliced(to % rows.length, 0, rows[from % rows.length]!).join('\n');
  }),
);

/** True if it made a day, which must then be a sound one. */
async function importsCleanly(files: Content[], choices: ImportChoices, dir: string) {
  const day = await imported(files, choices, dir).catch((error: unknown) => {
    if (error instanceof BadInput) return null;
    throw error;
  });
  if (day === null) return false;
  const { startsAt, closesAt, stocks } = setupSchema.parse(day.setup);
  let before = startsAt;
  for (const command of day.flow) {
    commandSchema.parse(command);
    expect(command.at).toBeGreaterThanOrEqual(before);
    if (command.do === 'order')
      expect([command.qty % 100, (command.price ?? 0) % stocks[0]!.increment]).toEqual([0, 0]);
    before = command.at;
  }
  expect(before).toBeLessThan(closesAt);
  expect(day.rows).toBeLessThanOrEqual(files.join('').split(/[\r\n]/).length);
  expect(traded(day).isOver).toBe(true);
  return true;
}

test('damaged files give a sound day or a clean refusal', { timeout: RUNS * 100 }, async () => {
  const dir = tempDir();
  const outcomes = new Set<boolean>();
  const edits = fc.array(fc.tuple(fc.nat(1), edit), { minLength: 1, maxLength: 5 });
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...SETS), edits, fc.constantFrom(...CHOICES), async (set, changes, choices) => {
      const files = [...set];
      for (const [which, change] of changes) files[which % files.length] = change(files[which % files.length]!);
      outcomes.add(await importsCleanly(files, choices, dir));
    }),
    { seed: 2003, numRuns: RUNS },
  );
  expect(outcomes.size).toBe(2);
});

test('arbitrary bytes and damaged gzip are refused', async () => {
  const dir = tempDir();
  const packed = gzipSync(TRADES);
  const damaged = fc
    .integer({ min: 12, max: packed.length - 10 })
    .map((at) => packed.map((byte, index) => (index === at ? ~byte : byte)));
  await fc.assert(
    fc.asyncProperty(fc.oneof(fc.uint8Array({ maxLength: 400, size: 'max' }), damaged), async (bytes) => {
      await expect(imported(bytes, {}, dir)).rejects.toBeInstanceOf(BadInput);
    }),
    { seed: 2000, numRuns: RUNS / 4 },
  );
});

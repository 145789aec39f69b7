import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { decodeText, TextReader } from '../../db/text.ts';

const TEXT = 'title: Café “Zürich” at 20½\nsteps: []\n';

test.each([
  ['utf-8', false],
  ['utf-8', true],
  ['utf-16le', true],
  ['utf-16le', false],
  ['utf-16be', true],
  ['utf-16be', false],
  ['utf-32le', true],
  ['windows-1252', false],
] as const)('reads %s (byte-order mark: %s)', (encoding, addBOM) => {
  expect(decodeText(iconv.encode(TEXT, encoding, { addBOM }))).toBe(TEXT);
});

test.each(['utf-8', 'windows-1252'] as const)('settles on %s after a long run of ASCII', (encoding) => {
  const text = `${'1,2,3\n'.repeat(5000)}${TEXT}`;
  const bytes = iconv.encode(text, encoding);
  const reader = new TextReader();
  let read = '';
  for (let at = 0; at < bytes.length; at += 777) read += reader.write(bytes.subarray(at, at + 777));
  expect(read + reader.end()).toBe(text);
});

test('an empty file is empty text', () => {
  expect(decodeText(new Uint8Array())).toBe('');
});

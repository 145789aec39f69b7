// A file as batches of lines: unpacked, decoded, and held to the limits.
import { createReadStream } from 'node:fs';
import { open, stat } from 'node:fs/promises';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { BadInput } from '../../../core/bad-input.ts';
import { MAX_IMPORT_BYTES } from '../../../core/protocol/import.ts';
import { TextReader } from '../../text.ts';
import { place } from '../unsettled.ts';

const MAX_UNPACKED_BYTES = 3_000_000_000;
export const MAX_LINE_CHARS = 65_536;
/** Market data packs about tenfold, and a deep book about a hundredfold. Far more than that is one line repeated. */
const MAX_PACKING = 250;
const PACKING_JUDGED_FROM = 32_000_000;
const DEFLATE_BEST = 1032;
const PIECE_BYTES = 65_536;

const NOT_TEXT: [magic: string, what: string][] = [
  ['504b0304', 'a zip archive or an Excel workbook. Unzip it, or save the sheet as CSV'],
  ['d0cf11e0', 'an Excel workbook. Save the sheet as CSV'],
  ['377abcaf', 'a 7-Zip archive. Unpack it first'],
  ['fd377a58', 'an xz archive. Unpack it first'],
  ['425a68', 'a bzip2 archive. Unpack it first'],
  ['53514c697465', 'a database or a saved day, not market data'],
];

export interface InputFile {
  path: string;
  /** What the user calls it. */
  name: string;
}

export interface InputSource extends InputFile {
  bytes: number;
  gzipped: boolean;
}

export interface Lines {
  /** The number of the first, counting from 1. */
  first: number;
  lines: string[];
  bytesRead: number;
}

function unreadable(name: string, error: unknown): BadInput {
  if (error instanceof BadInput) return error;
  const { code = '', message } = error as NodeJS.ErrnoException;
  if (code.startsWith('Z_')) return new BadInput(`${name}: the gzip data is damaged or cut short (${message}).`);
  return new BadInput(`${name}: ${code === 'ENOENT' ? 'there is no such file' : `it cannot be read (${message})`}.`);
}

function tooLargeUnpacked(name: string): BadInput {
  return new BadInput(
    `${name}: it unpacks to more than the limit of ${MAX_UNPACKED_BYTES / 1e9} GB or ${MAX_PACKING} times its size, or it is damaged.`,
  );
}

export async function sourceOf({ path, name }: InputFile): Promise<InputSource> {
  try {
    const stats = await stat(path);
    if (!stats.isFile()) throw new BadInput(`${name}: this is not a file.`);
    if (stats.size === 0) throw new BadInput(`${name}: the file is empty.`);
    if (stats.size > MAX_IMPORT_BYTES) {
      throw new BadInput(`${name}: the file is larger than the limit of ${MAX_IMPORT_BYTES / 1e9} GB.`);
    }
    const [head, tail] = [Buffer.alloc(8), Buffer.alloc(4)];
    const file = await open(path);
    await Promise.all([file.read(head, 0, 8, 0), file.read(tail, 0, 4, Math.max(0, stats.size - 4))]).finally(() =>
      file.close(),
    );
    const magic = head.toString('hex');
    const other = NOT_TEXT.find(([start]) => magic.startsWith(start));
    if (other) throw new BadInput(`${name}: this is ${other[1]}.`);
    const gzipped = magic.startsWith('1f8b');
    // A gzip file ends with its unpacked size, which lets us refuse without unpacking.
    const stated = tail.readUInt32LE();
    if (gzipped && stated > MAX_UNPACKED_BYTES && stated < stats.size * DEFLATE_BEST) throw tooLargeUnpacked(name);
    return { path, name, bytes: stats.size, gzipped };
  } catch (error) {
    throw unreadable(name, error);
  }
}

async function* textOf(source: InputSource): AsyncGenerator<{ text: string; bytesRead: number }> {
  const file = createReadStream(source.path, { highWaterMark: PIECE_BYTES });
  const gunzip = source.gzipped ? createGunzip({ chunkSize: PIECE_BYTES }) : null;
  // A failure of either stream reaches the loop below, so the callback has nothing to do.
  const pieces: AsyncIterable<Buffer> = gunzip ? pipeline(file, gunzip, () => {}) : file;
  const reader = new TextReader();
  let unpacked = 0;
  try {
    for await (const piece of pieces) {
      unpacked += piece.length;
      const allowed = Math.max(PACKING_JUDGED_FROM, file.bytesRead * MAX_PACKING);
      if (unpacked > Math.min(MAX_UNPACKED_BYTES, allowed)) throw tooLargeUnpacked(source.name);
      yield { text: reader.write(piece), bytesRead: file.bytesRead };
    }
  } catch (error) {
    throw unreadable(source.name, error);
  }
  yield { text: `${reader.end()}\n`, bytesRead: source.bytes };
}

export async function* linesOf(source: InputSource): AsyncGenerator<Lines> {
  let first = 1;
  let rest = '';
  let afterReturn = false;
  for await (const { text, bytesRead } of textOf(source)) {
    if (text === '') continue;
    const whole = rest + (afterReturn && text.startsWith('\n') ? text.slice(1) : text);
    afterReturn = text.endsWith('\r');
    const lines = whole.split(whole.includes('\r') ? /\r\n?|\n/ : '\n');
    const long = lines.findIndex((line) => line.length > MAX_LINE_CHARS);
    if (long >= 0) {
      throw new BadInput(
        `${place(source.name, first + long)}: the line is longer than the limit of ${MAX_LINE_CHARS} characters.`,
      );
    }
    rest = lines.pop()!;
    yield { first, lines, bytesRead };
    first += lines.length;
  }
}

// Bytes to text, however the file was saved.
import { isAscii } from 'node:buffer';
import chardet from 'chardet';
import iconv from 'iconv-lite';

const MARKS: [encoding: string, bytes: number[]][] = [
  // UTF-32's mark begins with UTF-16's, so it goes first.
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
];
const SAMPLE_BYTES = 4096;
/** On digits and a few accents the detector is only guessing, and Windows' own code page is the better guess. */
const SURE_ENOUGH = 50;

function unicodeEncoding(head: Buffer): string | null {
  const marked = MARKS.find(([, bytes]) => bytes.every((byte, index) => head[index] === byte));
  if (marked) return marked[0];
  // Without a mark, UTF-16 shows as a zero in every other byte.
  const sample = head.subarray(0, SAMPLE_BYTES);
  const even = sample.filter((byte, index) => byte === 0 && index % 2 === 0).length;
  const odd = sample.filter((byte, index) => byte === 0 && index % 2 === 1).length;
  if (Math.max(even, odd) * 4 <= sample.length || Math.min(even, odd) * 10 > Math.max(even, odd)) return null;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function isUtf8(bytes: Buffer, more: boolean): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes, { stream: more });
    return true;
  } catch {
    return false;
  }
}

function codePage(bytes: Buffer): string {
  const from = Math.max(0, bytes.findIndex((byte) => byte > 0x7f) - SAMPLE_BYTES / 4);
  const [best] = chardet.analyse(bytes.subarray(from, from + SAMPLE_BYTES));
  const sure = best !== undefined && best.confidence >= SURE_ENOUGH && iconv.encodingExists(best.name);
  return sure && !/^(?:UTF|ISO-8859-1$)/.test(best.name) ? best.name : 'windows-1252';
}

/** Decodes a file piece by piece. Plain ASCII settles nothing, so the choice waits for the first byte that does. */
export class TextReader {
  #decoder: ReturnType<typeof iconv.getDecoder> | null = null;
  #held = Buffer.alloc(0);
  #started = false;

  write(piece: Uint8Array): string {
    if (this.#decoder) return this.#decoder.write(Buffer.from(piece.buffer, piece.byteOffset, piece.length));
    this.#held = Buffer.concat([this.#held, piece]);
    return this.#held.length < SAMPLE_BYTES ? '' : this.#release(true);
  }

  end(): string {
    const rest = this.#decoder ? '' : this.#release(false);
    return rest + (this.#decoder?.end() ?? '');
  }

  #release(more: boolean): string {
    const bytes = this.#held;
    this.#held = Buffer.alloc(0);
    const unicode = this.#started ? null : unicodeEncoding(bytes);
    this.#started = true;
    if (unicode === null && isAscii(bytes)) return bytes.toString('latin1');
    this.#decoder = iconv.getDecoder((unicode ?? (isUtf8(bytes, more) ? 'utf-8' : codePage(bytes))) as iconv.Encoding);
    return this.#decoder.write(bytes);
  }
}

/** The text of a whole file, without its byte-order mark. */
export function decodeText(bytes: Uint8Array): string {
  const reader = new TextReader();
  return reader.write(bytes) + reader.end();
}

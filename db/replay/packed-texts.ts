import { deflateSync, inflateSync } from 'node:zlib';

/** Texts that are compressed together, and decoded one by one. */
export class PackedTexts {
  readonly #packed: Buffer;
  readonly #offsets = [0];

  constructor(texts: readonly string[]) {
    for (const text of texts) this.#offsets.push(this.#offsets.at(-1)! + Buffer.byteLength(text));
    this.#packed = deflateSync(texts.join(''), { level: 1 });
  }

  unpack(): (index: number) => string {
    const offsets = this.#offsets;
    // One chunk with room for it all saves joining them.
    const bytes = inflateSync(this.#packed, { chunkSize: offsets.at(-1)! + 64 });
    return (index) => bytes.toString('utf8', offsets[index], offsets[index + 1]);
  }
}

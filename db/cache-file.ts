import { readFileSync } from 'node:fs';
import type { z } from 'zod';
import { replaceFile } from './disk.ts';

/**
 * Values that are slow to work out, kept between starts in one JSON file. The file can be lost at any time: an entry
 * that cannot be read is only missing, and a failure to save is ignored.
 */
export class CacheFile<Value> {
  readonly #path: string;
  readonly #schema: z.ZodType<Value>;
  readonly #checked = new Map<string, Value>();
  #stored: Map<string, unknown> | undefined;
  #isChanged = false;

  constructor(path: string, schema: z.ZodType<Value>) {
    this.#path = path;
    this.#schema = schema;
  }

  get(key: string): Value | undefined {
    if (!this.#checked.has(key)) {
      const { success, data } = this.#schema.safeParse(this.#entries().get(key));
      if (success) this.#checked.set(key, data);
    }
    return this.#checked.get(key);
  }

  set(key: string, value: Value): void {
    this.#entries().set(key, value);
    this.#checked.set(key, value);
    this.#isChanged = true;
  }

  /** Forgets every key but these, if they are given, and writes the file if anything changed. */
  save(keys?: ReadonlySet<string>): void {
    const entries = this.#entries();
    for (const key of entries.keys()) {
      if (keys?.has(key) ?? true) continue;
      entries.delete(key);
      this.#checked.delete(key);
      this.#isChanged = true;
    }
    if (!this.#isChanged) return;
    try {
      replaceFile(this.#path, JSON.stringify([...entries]), { flush: false });
      this.#isChanged = false;
    } catch {
      // It is tried again at the next save.
    }
  }

  #entries(): Map<string, unknown> {
    try {
      this.#stored ??= new Map(JSON.parse(readFileSync(this.#path, 'utf8')) as [string, unknown][]);
    } catch {
      this.#stored = new Map();
    }
    return this.#stored;
  }
}

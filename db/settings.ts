import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DEFAULT_SETTINGS, settingsSchema, type Settings } from '../core/protocol/app.ts';

/** `settings.json`. A setting that cannot be read falls back alone, and ones we do not know are kept for their owner. */
export class SettingsFile {
  current: Settings = DEFAULT_SETTINGS;
  readonly #path: string;
  #stored: Record<string, unknown> = {};

  constructor(dataDir: string) {
    this.#path = join(dataDir, 'settings.json');
    try {
      this.#stored = { ...(JSON.parse(readFileSync(this.#path, 'utf8').replace(/^\uFEFF/, '')) as object) };
    } catch {
      // None yet, or not JSON: the defaults serve.
    }
    for (const [key, schema] of Object.entries(settingsSchema.shape)) {
      const { success, data } = schema.safeParse(this.#stored[key]);
      if (success) this.current = { ...this.current, [key]: data };
    }
  }

  /** The change holds for this run even if it cannot be saved. */
  change(changes: Partial<Settings>): void {
    this.current = { ...this.current, ...changes };
    this.#stored = { ...this.#stored, ...this.current };
    const draft = `${this.#path}.${process.pid}`;
    writeFileSync(draft, JSON.stringify(this.#stored, null, 2), { flush: true });
    renameSync(draft, this.#path);
  }
}

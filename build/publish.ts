import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { STAMP } from './freshness.js';

export type Files = Map<string, string | Uint8Array>;

/**
 * Makes `dist` hold exactly these files. Several starts may build at once, and need no lock: the same sources give the
 * same files, each arrives whole by a rename, and the stamp that vouches for them comes last.
 */
export function publish(dist: string, files: Files, sourceHash: string): void {
  const stamp = [sourceHash, ...files.keys()].join('\n');
  if (!holds(join(dist, STAMP), stamp)) rmSync(join(dist, STAMP), { force: true });
  for (const [name, content] of files) put(dist, name, content);

  const wanted = new Set([...files.keys()].map((name) => join(dist, name)));
  for (const entry of readdirSync(dist, { recursive: true, withFileTypes: true })) {
    const path = join(entry.parentPath, entry.name);
    // Names with a dot in front are the stamp and other builds' drafts.
    if (entry.isFile() && !wanted.has(path) && !entry.name.startsWith('.')) rmSync(path, { force: true });
  }
  put(dist, STAMP, stamp);
}

function put(dist: string, name: string, content: string | Uint8Array): void {
  const path = join(dist, name);
  if (holds(path, content)) return;
  mkdirSync(dirname(path), { recursive: true });
  const draft = join(dist, `.${basename(name)}.${process.pid}`);
  writeFileSync(draft, content);
  renameSync(draft, path);
}

function holds(path: string, content: string | Uint8Array): boolean {
  return existsSync(path) && readFileSync(path).equals(Buffer.from(content));
}

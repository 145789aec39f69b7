import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { lookup } from 'mrmime';

export interface StaticFile {
  headers: Record<string, string>;
  body: Uint8Array<ArrayBuffer>;
}

/**
 * The renderer's bundle by file name, with the empty name for its front page. Both shells answer from this map, so a
 * request never becomes a path on disk, and a rebuild does not disturb a window that is open.
 */
export function loadPages(dir: string): Map<string, StaticFile> {
  const read = (file: string): StaticFile => ({
    headers: { ...LOCK_DOWN, 'Content-Type': lookup(file) ?? 'application/octet-stream' },
    body: readFileSync(join(dir, file)),
  });
  return new Map([
    ['', read('index.html')],
    ...readdirSync(dir).map((file): [string, StaticFile] => [file, read(file)]),
  ]);
}

const LOCK_DOWN = {
  'Content-Security-Policy': [
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    "font-src 'self'",
    "img-src 'self' data: blob:",
    "connect-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; '),
  'Cache-Control': 'no-store',
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
};

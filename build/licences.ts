import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Licence } from '../core/protocol/shell.ts';
import manifest from '../package.json' with { type: 'json' };

/**
 * What ships without passing through the bundler as a module: the native library, Electron itself, and the fonts,
 * which a stylesheet can bring in unseen.
 */
const UNBUNDLED = [
  ...Object.keys(manifest.dependencies),
  'electron',
  ...Object.keys(manifest.devDependencies).filter((name) => name.startsWith('@fontsource')),
];

/** Joins Vite's lists of what it bundled, adds the rest, and gives each package once, by name. */
export function mergeLicences(bundledLists: string[]): string {
  const all = [...bundledLists.flatMap((list) => JSON.parse(list) as Licence[]), ...UNBUNDLED.map(readLicence)];
  const distinct = new Map(all.map((licence) => [`${licence.name}@${licence.version}`, licence]));
  return JSON.stringify([...distinct.values()].sort((a, b) => a.name.localeCompare(b.name, 'en')));
}

function readLicence(name: string): Licence {
  const path = createRequire(import.meta.url).resolve(`${name}/package.json`);
  const { version, license } = JSON.parse(readFileSync(path, 'utf8')) as { version: string; license: string };
  return { name, version, identifier: license, text: readFileSync(join(dirname(path), 'LICENSE'), 'utf8').trim() };
}

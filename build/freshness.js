// Plain JavaScript, because every start in a checkout runs it and Node's type stripper is slow to load.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const ROOT = join(import.meta.dirname, '..');
const SOURCE_DIRS = ['build', 'core', 'db', 'docs', 'electron', 'renderer'];
const SOURCE_FILES = ['package.json', 'package-lock.json', 'tsconfig.json'];

/** Its first line is the hash of the sources that were built, and the rest are the files that came of them. */
export const STAMP = '.stamp';

/**
 * Names are joined by hand: `node:path` took as long as reading the files.
 * @param {string} root
 * @param {string} dir
 * @returns {string[]}
 */
function filesUnder(root, dir) {
  return readdirSync(`${root}/${dir}`, { withFileTypes: true }).flatMap((entry) => {
    const name = `${dir}/${entry.name}`;
    if (entry.isDirectory()) return filesUnder(root, name);
    return entry.isFile() ? [name] : [];
  });
}

/**
 * By content rather than by date, which a checkout of an older commit or a copied folder would fool.
 * @param {string} root
 * @returns {string}
 */
export function hashSources(root = ROOT) {
  const isThere = (/** @type {string} */ name) => existsSync(`${root}/${name}`);
  const files = SOURCE_DIRS.filter(isThere)
    .flatMap((dir) => filesUnder(root, dir))
    .concat(SOURCE_FILES.filter(isThere));
  const hash = createHash('sha256');
  for (const file of files.sort()) hash.update(`\0${file}\0`).update(readFileSync(`${root}/${file}`));
  return hash.digest('hex');
}

/**
 * @param {string} root
 * @returns {boolean}
 */
export function isFresh(root = ROOT) {
  const dist = join(root, 'dist');
  if (!existsSync(join(dist, STAMP))) return false;
  const [hash, ...outputs] = readFileSync(join(dist, STAMP), 'utf8').split('\n');
  return hash === hashSources(root) && outputs.every((file) => existsSync(join(dist, file)));
}

/**
 * Says nothing unless the build fails, because the command that follows owns the output.
 * @returns {void}
 */
export function buildIfStale() {
  if (isFresh()) return;
  const { status, stderr } = spawnSync(process.execPath, [join(ROOT, 'build', 'bundle.ts')], { encoding: 'utf8' });
  if (status === 0) return;
  console.error(`${stderr}\nspecialist-post: the build failed. If a package is missing, run \`npm ci\`.`);
  process.exit(1);
}

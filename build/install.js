// Lets `npm start` and `npm test` work on a fresh clone, and after a pull that changed the packages.
// Plain JavaScript, because it runs on whatever Node the user has.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { requireSupportedNode } from './supported-node.js';

const ROOT = new URL('..', import.meta.url);

/** @param {string} path */
const readJson = (path) => JSON.parse(readFileSync(new URL(path, ROOT), 'utf8'));

const { packages } = readJson('package-lock.json');
const { dependencies, devDependencies } = packages[''];
const isInstalled = Object.keys({ ...dependencies, ...devDependencies })
  .map((name) => `node_modules/${name}`)
  .every((dir) => {
    const manifest = `${dir}/package.json`;
    return existsSync(new URL(manifest, ROOT)) && readJson(manifest).version === packages[dir].version;
  });

if (!isInstalled) {
  requireSupportedNode();
  console.error('Installing packages...');
  // A shell, because on Windows npm is a script. Engine warnings are hidden: the packages run on the Node among them.
  const command = 'npm install --no-save --include=dev --include=optional --no-audit --no-fund --loglevel=error';
  process.exitCode = spawnSync(command, { cwd: ROOT, shell: true, stdio: 'inherit' }).status ?? 1;
}

import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { isSupportedNode } from '../../build/supported-node.js';
import { PACKAGE_ROOT } from '../../electron/paths.ts';
import manifest from '../../package.json' with { type: 'json' };
import { runNode } from '../support/cli.ts';

const readJson = (...path: string[]) => JSON.parse(readFileSync(join(PACKAGE_ROOT, ...path), 'utf8'));
const locked: Record<string, { version: string; gypfile?: boolean; resolved?: string }> =
  readJson('package-lock.json').packages;

// npm drops the field whenever it rewrites the lockfile. Put it back by hand.
test('the lockfile keeps npm 10 from running node-gyp, which needs Python', () => {
  const native = Object.keys(locked).filter((dir) => existsSync(join(PACKAGE_ROOT, dir, 'binding.gyp')));
  expect(native).toContain('node_modules/better-sqlite3');
  expect(native.filter((dir) => locked[dir]!.gypfile !== false)).toEqual([]);
});

test('the lockfile names no registry', () => {
  expect(Object.keys(locked).filter((dir) => locked[dir]!.resolved)).toEqual([]);
});

// Not every release of Node is in the registry for every system; `npm run check-install` asks about this one.
test('a clone and an installed package get the same, exact Node', () => {
  expect(manifest.optionalDependencies.node).toBe(locked['node_modules/node']!.version);
});

test('we claim the versions of Node that the bundler does', () => {
  expect(manifest.engines.node).toBe(readJson('node_modules/vite/package.json').engines.node);
  const versions = ['18.20.8', '20.18.3', '20.19.0', '21.7.3', '22.11.0', '22.12.0', '23.0.0', '24.0.0'];
  expect(versions.filter(isSupportedNode)).toEqual(['20.19.0', '22.12.0', '23.0.0', '24.0.0']);
});

test('an older one is told so', () => {
  const env = { npm_config_user_agent: 'npm/10.2.3 node/v20.10.0 linux x64' };
  expect(runNode([join(PACKAGE_ROOT, 'build/check-node.js')], { env })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/needs Node 20\.19.* this is 20\.10\.0/),
  });
});

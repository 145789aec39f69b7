import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

// This file and every bundle in dist/ lie one folder below the root, so the same paths hold in a checkout,
// in an installed package and inside app.asar.
export const PACKAGE_ROOT: string = resolve(import.meta.dirname, '..');
export const DRILLS_DIR: string = join(PACKAGE_ROOT, 'core', 'training', 'drills');
export const CAREER_DIR: string = join(PACKAGE_ROOT, 'core', 'training', 'career', 'days');
export const DIST_DIR: string = join(PACKAGE_ROOT, 'dist');
export const RENDERER_DIR: string = join(DIST_DIR, 'renderer');
export const BUNDLES = {
  utility: join(DIST_DIR, 'utility.js'),
  preload: join(DIST_DIR, 'preload.cjs'),
};

export const OTHER_DATA_DIR = 'SPECIALIST_POST_DATA can name another folder for your days.';

/** Where days and settings are kept. It is the same under both shells. */
export function dataDir(env: NodeJS.ProcessEnv = process.env, platform: NodeJS.Platform = process.platform): string {
  if (env.SPECIALIST_POST_DATA) return resolve(env.SPECIALIST_POST_DATA);
  return join(appDataDir(env, platform), 'Specialist Post');
}

function appDataDir(env: NodeJS.ProcessEnv, platform: NodeJS.Platform): string {
  if (platform === 'win32') return env.APPDATA || join(homedir(), 'AppData', 'Roaming');
  if (platform === 'darwin') return join(homedir(), 'Library', 'Application Support');
  return env.XDG_CONFIG_HOME || join(homedir(), '.config');
}

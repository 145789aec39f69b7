import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../../electron/paths.ts';

/** Runs the command line from source in a process of its own, so it needs no build. */
export function runCli(args: string[], options: { cwd?: string; env?: NodeJS.ProcessEnv } = {}) {
  return runNode([join(PACKAGE_ROOT, 'electron/cli/main.ts'), ...args], options);
}

export function runNode(args: string[], { cwd, env }: { cwd?: string; env?: NodeJS.ProcessEnv } = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd,
    env: { ...process.env, ...env },
    encoding: 'utf8',
    maxBuffer: Infinity,
    timeout: 110_000,
  });
  return { status, stdout, stderr };
}

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { makeFolder, removeIfPossible } from '../../db/disk.ts';
import { PACKAGE_ROOT } from '../paths.ts';
import { ended } from './child.ts';
import { electronBinary } from './electron-package.ts';
import { explainStartFailure } from './start-failure.ts';

/** Nobody who only wants to play should wait longer than this for a download. */
const DOWNLOAD_PATIENCE_MS = 90_000;
/** A failure this soon means that Electron cannot run here: no display, say, or no sandbox. */
const STARTING_MS = 15_000;
const STDERR_KEPT = 20_000;
/** Electron's helper processes may hold its pipe open after it has gone. */
const LAST_WORDS_MS = 500;

export interface Obstacle {
  what: string;
  /** The cause and the remedy, where they are known. */
  advice?: string;
}

export interface ElectronLaunch {
  packageDir: string | undefined;
  dataDir: string;
  day: string | undefined;
  /** The user asked for Electron: download even after a failure, take as long as it needs, and show its errors. */
  insist: boolean;
  stop: AbortSignal;
}

/** Runs the Electron app until it quits. If it cannot be run, the answer says why. */
export async function runElectron(launch: ElectronLaunch): Promise<Obstacle | undefined> {
  const { packageDir, day, insist, stop } = launch;
  if (packageDir === undefined) return { what: 'Electron is not installed' };
  const binary = electronBinary(packageDir) ?? (await download(packageDir, launch));
  if (stop.aborted) return undefined;
  if (binary === undefined) return { what: 'Electron could not be downloaded' };

  const startedAt = performance.now();
  const child = spawn(binary, day === undefined ? [PACKAGE_ROOT] : [PACKAGE_ROOT, day], {
    // Terminals inside Electron-based editors can set this, and it turns Electron into plain Node.
    env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined },
    stdio: ['ignore', insist ? 'inherit' : 'ignore', 'pipe'],
  });
  let stderr = '';
  child.stderr!.setEncoding('utf8').on('data', (text: string) => {
    if (stderr.length < STDERR_KEPT) stderr += text;
    if (insist) process.stderr.write(text);
  });
  const allSaid = once(child.stderr!, 'close');
  const isWell = (await ended(child, stop)) || stop.aborted;
  if (!isWell) await Promise.race([allSaid, setTimeout(LAST_WORDS_MS)]);
  child.stderr!.destroy();
  if (isWell) return undefined;
  if (performance.now() - startedAt < STARTING_MS)
    return { what: 'Electron could not start', advice: explainStartFailure(stderr, binary) };
  console.error('Electron ended unexpectedly. Start Specialist Post again to resume.');
  process.exitCode = 1;
  return undefined;
}

async function download(packageDir: string, { dataDir, insist, stop }: ElectronLaunch): Promise<string | undefined> {
  const failedBefore = join(dataDir, 'electron-download-failed');
  if (existsSync(failedBefore) && !insist) return undefined;

  console.error('Downloading Electron, once only...');
  const downloader = spawn(process.execPath, [join(packageDir, 'install.js')], {
    stdio: insist ? 'inherit' : 'ignore',
    timeout: insist ? undefined : DOWNLOAD_PATIENCE_MS,
  });
  const binary = (await ended(downloader, stop)) ? electronBinary(packageDir) : undefined;
  if (binary !== undefined) {
    removeIfPossible(failedBefore);
  } else if (!stop.aborted) {
    try {
      makeFolder(dataDir);
      writeFileSync(failedBefore, 'Start with --electron, or delete this file, to try the download again.\n');
    } catch {
      // With a read-only data folder, the next start only tries again.
    }
  }
  return binary;
}

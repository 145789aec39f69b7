import { spawn } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../paths.ts';
import { ended } from './child.ts';
import { electronBinary } from './electron-package.ts';

/** Nobody who only wants to play should wait longer than this for a download. */
const DOWNLOAD_PATIENCE_MS = 90_000;
/** A failure this soon means that Electron cannot run here: no display, say, or no sandbox. */
const STARTING_MS = 15_000;

export interface ElectronLaunch {
  packageDir: string | undefined;
  dataDir: string;
  day: string | undefined;
  /** The user asked for Electron: download even after a failure, take as long as it needs, and show its errors. */
  insist: boolean;
  stop: AbortSignal;
}

/** Runs the Electron app until it quits. If it cannot be run, the answer says why. */
export async function runElectron(launch: ElectronLaunch): Promise<string | undefined> {
  const { packageDir, day, insist, stop } = launch;
  if (packageDir === undefined) return 'Electron is not installed';
  const binary = electronBinary(packageDir) ?? (await download(packageDir, launch));
  if (stop.aborted) return undefined;
  if (binary === undefined) return 'Electron could not be downloaded';

  const startedAt = performance.now();
  const child = spawn(binary, day === undefined ? [PACKAGE_ROOT] : [PACKAGE_ROOT, day], {
    // Terminals inside Electron-based editors can set this, and it turns Electron into plain Node.
    env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined },
    stdio: insist ? 'inherit' : 'ignore',
  });
  if ((await ended(child, stop)) || stop.aborted) return undefined;
  if (performance.now() - startedAt < STARTING_MS) return 'Electron could not start';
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
    rmSync(failedBefore, { force: true });
  } else if (!stop.aborted) {
    mkdirSync(dataDir, { recursive: true });
    writeFileSync(failedBefore, 'Start with --electron, or delete this file, to try the download again.\n');
  }
  return binary;
}

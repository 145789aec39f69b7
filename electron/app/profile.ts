import { mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { makeFolder, toDiskError } from '../../db/disk.ts';

export interface Profile {
  path: string;
  /** Outside Windows the single-instance lock is a symbolic link, which many sticks and shares cannot hold. */
  canBeLocked: boolean;
}

/** Makes Chromium's folder within the data folder. One that cannot be written is refused in words. */
export function makeProfile(dataDir: string): Profile {
  const path = join(dataDir, 'electron');
  makeFolder(path);
  let probe: string;
  try {
    probe = mkdtempSync(join(path, 'probe-'));
  } catch (error) {
    throw toDiskError(`The folder ${path} cannot be written`, error);
  }
  try {
    if (process.platform !== 'win32') symlinkSync('nowhere', join(probe, 'link'));
    return { path, canBeLocked: true };
  } catch {
    return { path, canBeLocked: false };
  } finally {
    rmSync(probe, { recursive: true, force: true, maxRetries: 5 });
  }
}

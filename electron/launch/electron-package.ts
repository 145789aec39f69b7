import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/** The folder of the `electron` package. A checkout has it; an installed copy has it only if the user added it. */
export function findElectronPackage(): string | undefined {
  try {
    return dirname(createRequire(import.meta.url).resolve('electron/package.json'));
  } catch {
    return undefined;
  }
}

/** Electron's executable if it has been downloaded. Asking the package itself would start a download. */
export function electronBinary(packageDir: string | undefined): string | undefined {
  if (packageDir === undefined) return undefined;
  const pointer = join(packageDir, 'path.txt');
  if (!existsSync(pointer)) return undefined;
  const binary = join(packageDir, 'dist', readFileSync(pointer, 'utf8'));
  return existsSync(binary) ? binary : undefined;
}

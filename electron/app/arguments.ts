import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The day files on Electron's command line, as absolute paths. */
export function daysNamed(argv: string[], isPackaged: boolean): string[] {
  const plain = argv.slice(1).filter((argument) => !argument.startsWith('-'));
  // Unpackaged, the first is the app's own folder.
  const names = isPackaged ? plain : plain.slice(1);
  // A Linux desktop may name a double-clicked file by its URL.
  return names.map((name) => (name.startsWith('file:///') ? fileURLToPath(name) : resolve(name)));
}

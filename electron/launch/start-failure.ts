import { dirname, join } from 'node:path';

/** Why Electron could not start and what would mend it, from what it printed. Undefined if the cause is not known. */
export function explainStartFailure(stderr: string, binary: string): string | undefined {
  if (/Running as root without --no-sandbox/.test(stderr))
    return "Electron's sandbox does not run as root. Start it as an ordinary user.";
  if (/SUID sandbox helper|No usable sandbox/.test(stderr)) {
    const helper = `'${join(dirname(binary), 'chrome-sandbox').replaceAll("'", "'\\''")}'`;
    return (
      "This system blocks Electron's sandbox, as AppArmor does from Ubuntu 24.04 on. To allow it, run:\n" +
      `  sudo chown root ${helper} && sudo chmod 4755 ${helper}`
    );
  }
  const library = /error while loading shared libraries: ([\w.+-]+)/.exec(stderr)?.[1];
  if (library) return `Electron needs the library ${library}. Install the system's package that has it.`;
  if (/Missing X server|platform failed to initialize/.test(stderr))
    return 'There is no display. Start it from a desktop.';
  return undefined;
}

import { LICENCES_FILE, type Licence } from '../../core/protocol/shell.ts';

/** The licences of every library and font in the app, by name. The build gathers them. */
export async function loadLicences(): Promise<Licence[]> {
  const response = await fetch(LICENCES_FILE);
  return (await response.json()) as Licence[];
}

import { request } from '../shell/host.ts';
import { working } from '../state/days.ts';
import { download, fileNameFor } from '../state/files.ts';

/** Saves the first decision in a stock from a moment on, as a drill file. */
export async function saveDrill(day: string, seq: number, stock: string): Promise<void> {
  const text = await working('Writing the drill…', request('training.moment', { day, seq, stock }));
  download(fileNameFor(`${stock} drill ${seq}`, 'yaml'), [text]);
}

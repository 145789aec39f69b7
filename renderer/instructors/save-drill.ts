import { download, fileNameFor } from '../app/files.ts';
import { ask } from '../app/host.ts';

/** Saves the first decision in a stock from a moment on, as a drill file. */
export async function saveDrill(day: string, seq: number, stock: string): Promise<void> {
  download(fileNameFor(`${stock} drill ${seq}`, 'yaml'), [await ask('training.moment', { day, seq, stock })]);
}

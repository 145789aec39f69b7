// Files come and go by web means, which both shells have.
import { UPLOAD_PIECE_BYTES } from '../../core/protocol/app.ts';
import { request } from '../shell/host.ts';

/** Sends a file to the host and returns the upload's id. `onProgress` hears the bytes sent, and may throw to stop. */
export async function upload(file: File, onProgress?: (bytes: number) => void): Promise<string> {
  const id = await request('upload.begin', { name: file.name.slice(0, 255), bytes: file.size });
  try {
    for (let from = 0; from < file.size; from += UPLOAD_PIECE_BYTES) {
      onProgress?.(from);
      await request('upload.add', { upload: id, base64: await base64Of(file.slice(from, from + UPLOAD_PIECE_BYTES)) });
    }
    return id;
  } catch (error) {
    await request('upload.drop', { upload: id });
    throw error;
  }
}

function base64Of(piece: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.addEventListener('load', () => resolve((reader.result as string).split(',')[1] ?? ''));
    reader.addEventListener('error', () => reject(new Error('The file could not be read.')));
    reader.readAsDataURL(piece);
  });
}

const SAVE_WITHIN_MS = 60_000;

export function download(name: string, parts: BlobPart[], type: string = 'application/octet-stream'): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob(parts, { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), SAVE_WITHIN_MS);
}

/** A file's name from a title, in characters that every system allows. */
export function fileNameFor(title: string, extension: string): string {
  const words = title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ['untitled'];
  return `${words.join('-').slice(0, 60)}.${extension}`;
}

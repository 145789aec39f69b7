import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { onTestFinished } from 'vitest';
import type { Requests } from '../../core/protocol/messages.ts';
import type { AnswerOf, ParamsOf } from '../../core/protocol/request.ts';
import { createHost } from '../../electron/host/host.ts';
import { tempDir } from '../support/temp.ts';

/** A real host in this process, asked as a window asks. */
export function laptop(dataDir = tempDir()) {
  const host = createHost({ dataDir });
  onTestFinished(() => host.close());
  const waiting = new Map<number, (message: { answer?: unknown; error?: string }) => void>();
  let send: (text: string) => void;
  host.connect({
    send(text) {
      const message = JSON.parse(text);
      waiting.get(message.id)?.(message);
    },
    onMessage: (hear) => void (send = hear),
    onClose() {},
  });

  function request<Name extends keyof Requests>(name: Name, params: ParamsOf<Requests[Name]>) {
    return new Promise<AnswerOf<Requests[Name]>>((resolve, reject) => {
      const id = waiting.size + 1;
      waiting.set(id, ({ answer, error }) => (error ? reject(new Error(error)) : resolve(answer as never)));
      send(JSON.stringify({ id, request: name, params }));
    });
  }

  async function upload(path: string, bytes: Buffer = readFileSync(path)) {
    const id = await request('upload.begin', { name: basename(path), bytes: bytes.length });
    await request('upload.add', { upload: id, base64: bytes.toString('base64') });
    return { upload: id };
  }

  return { dataDir, request, upload, record: (trainee = 'Trainee') => request('training.record', { trainee }) };
}

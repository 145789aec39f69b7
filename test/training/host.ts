import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { onTestFinished } from 'vitest';
import type { AnswerOf, ParamsOf } from '../../core/protocol/request.ts';
import type { Asks } from '../../core/protocol/messages.ts';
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

  function ask<Name extends keyof Asks>(name: Name, params: ParamsOf<Asks[Name]>) {
    return new Promise<AnswerOf<Asks[Name]>>((resolve, reject) => {
      const id = waiting.size + 1;
      waiting.set(id, ({ answer, error }) => (error ? reject(new Error(error)) : resolve(answer as never)));
      send(JSON.stringify({ id, ask: name, params }));
    });
  }

  async function upload(path: string, bytes: Buffer = readFileSync(path)) {
    const id = await ask('upload.begin', { name: basename(path), bytes: bytes.length });
    await ask('upload.add', { upload: id, base64: bytes.toString('base64') });
    return { upload: id };
  }

  return { dataDir, ask, upload, record: (trainee = 'Trainee') => ask('training.record', { trainee }) };
}

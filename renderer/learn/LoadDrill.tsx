import type { ReactNode } from 'react';
import { upload } from '../app/files.ts';
import { ask } from '../app/host.ts';
import { attempt } from '../app/store.ts';
import { startDrill } from '../lesson/lesson-store.ts';
import { FileButton } from '../ui/FileButton.tsx';

export async function loadDrill(file: File): Promise<void> {
  startDrill(await ask('training.load', { upload: await upload(file) }));
}

export function LoadDrill(): ReactNode {
  return (
    <FileButton accept=".yaml,.yml,.json,.txt" onFiles={([file]) => attempt(loadDrill(file!))}>
      Load a drill…
    </FileButton>
  );
}

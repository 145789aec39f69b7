import type { LIBRARY_ASKS } from '../../core/protocol/library.ts';
import type { Area, HostContext } from './area.ts';

export function libraryArea({
  library,
  tell,
}: HostContext): Area<typeof LIBRARY_ASKS> & { openFile: (path: string) => void } {
  return {
    handlers: { 'library.list': () => library.list() },
    openFile: (path) => tell('library.opened', library.card(library.bringIn(path))),
  };
}

import type { Session, WebContents } from 'electron';
import { APP_URL, isLocal } from './app-scheme.ts';

/** No permissions, no spellcheck (its dictionaries are a download), no network. */
export function lockDownSession(session: Session): void {
  session.setPermissionRequestHandler((_contents, _permission, grant) => grant(false));
  session.setPermissionCheckHandler(() => false);
  session.setSpellCheckerEnabled(false);
  session.setSpellCheckerLanguages([]);
  session.webRequest.onBeforeRequest(({ url }, decide) => decide({ cancel: !isLocal(url) }));
}

/** No new windows, no webviews, and no navigation except the page reloading itself. */
export function lockDownContents(contents: WebContents): void {
  contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  contents.on('will-attach-webview', (event) => event.preventDefault());
  contents.on('will-frame-navigate', (event) => {
    if (event.url.split('#')[0] !== APP_URL) event.preventDefault();
  });
}

import { dialog, type Session } from 'electron';

/** Left alone, Electron titles the Save dialog with the `blob:` address, and says nothing when a save fails. */
export function handleDownloads(session: Session): void {
  session.on('will-download', (_event, item) => {
    const name = item.getFilename();
    item.setSaveDialogOptions({ title: `Save ${name}` });
    // An interrupted download that could be resumed is never `done`, and ours cannot be resumed.
    let hasFailed = false;
    const onState = (_change: unknown, state: string): void => {
      if (state !== 'interrupted' || hasFailed) return;
      hasFailed = true;
      dialog.showErrorBox(
        `${name} was not saved`,
        `${item.getSavePath() || name} could not be written. The disk may be full or read-only, or the file may be open in another program.`,
      );
    };
    item.on('updated', onState);
    item.once('done', onState);
  });
}

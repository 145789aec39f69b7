/** The longest message that a window may send. Files travel in pieces well under it. */
export const MAX_MESSAGE_CHARS = 2_000_000;

/** One end of the line between a window and the host: a MessagePort in Electron, a WebSocket in the loopback window. */
export interface Wire {
  send(text: string): void;
  onMessage(listener: (text: string) => void): void;
  onClose(listener: () => void): void;
  close(): void;
}

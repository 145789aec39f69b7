// The chart's marks. Each differs in shape, so that colour is never the only signal.
import type { PrintKind } from '../../../core/exchange/market/terms.ts';

export type PrintShape = 'dot' | 'ring' | 'square';

export const PRINT_KINDS: Record<PrintKind, { shape: PrintShape; word: string }> = {
  'auto-ex': { shape: 'dot', word: 'automatic' },
  electronic: { shape: 'dot', word: 'automatic' },
  auction: { shape: 'ring', word: 'auction' },
  xpress: { shape: 'square', word: 'XPress' },
  block: { shape: 'square', word: 'block' },
  facilitation: { shape: 'square', word: 'facilitation' },
  opening: { shape: 'square', word: 'opening' },
  closing: { shape: 'square', word: 'close' },
};

export const PIN_SIGNS = { forced: '◆', mistake: '✕', note: '▼' } as const;

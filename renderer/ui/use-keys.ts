import { useEffect, useEffectEvent } from 'react';

/** By `KeyboardEvent.key`, with letters in lower case. */
export type Keys = Record<string, (() => void) | undefined | false>;

/** Single-key shortcuts. They are off under a dialog and in text boxes; a box marked `data-figures` takes no letters. */
export function useKeys(keys: Keys): void {
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    const act = keys[event.key.length === 1 ? event.key.toLowerCase() : event.key];
    // A number held down would answer one decision after another.
    const isTaken = event.defaultPrevented || isChord(event) || (event.repeat && /^\d$/.test(event.key));
    if (!act || isTaken || document.querySelector('dialog[open]') || isTheControls(event)) return;
    event.preventDefault();
    act();
  });
  useEffect(() => {
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, []);
}

/** Many keyboards type `[` and `]` with Option or AltGr, which Windows reports as Ctrl and Alt. Those are no chords. */
function isChord(event: KeyboardEvent): boolean {
  const { key, ctrlKey, altKey, metaKey } = event;
  const isSymbol = /^[^\p{L}\p{N}\s]$/u.test(key);
  if (isSymbol && !metaKey && (altKey || event.getModifierState('AltGraph'))) return false;
  return ctrlKey || altKey || metaKey;
}

/** Whether the focused control has its own use for the key. */
function isTheControls({ target, key }: KeyboardEvent): boolean {
  if (!(target instanceof HTMLElement) || key === 'Escape') return false;
  const isEditing = /^(Arrow|Home|End)/.test(key);
  if (target.dataset.figures !== undefined)
    return isEditing || key === 'Enter' || `0123456789${target.dataset.figures}`.includes(key);
  if (target.matches('[type=checkbox], [type=radio], [type=range], select'))
    return isEditing || key === ' ' || key === 'Enter';
  if (target.matches('input, textarea')) return true;
  return key === 'Enter' && target.matches('button, a, summary');
}

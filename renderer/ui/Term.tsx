import { useId, useState, type CSSProperties, type ReactNode, type SyntheticEvent } from 'react';
import { findTerm } from '../../core/rule-text/parse.ts';
import { RULE_TEXT } from './rule-text.ts';

const TIP_WIDTH = 300;
const MARGIN = 8;

interface Props {
  /** The glossary's word, when the text shown is not it. */
  of?: string;
  /** An explanation that is not the glossary's. */
  meaning?: string;
  /** Leaves it out of the tab order, where the keyboard has another way to the same words. */
  isPointerOnly?: boolean;
  children: ReactNode;
}

/** A word of the floor that explains itself on hover and on focus. */
export function Term({ of, meaning, isPointerOnly, children }: Props): ReactNode {
  const [place, setPlace] = useState<CSSProperties | null>(null);
  const id = useId();
  const text = meaning ?? findTerm(RULE_TEXT, of ?? (typeof children === 'string' ? children : ''))?.meaning;
  if (text === undefined) return children;

  function show({ currentTarget }: SyntheticEvent): void {
    const box = currentTarget.getBoundingClientRect();
    const left = Math.max(MARGIN, Math.min(box.left, innerWidth - TIP_WIDTH - MARGIN));
    setPlace(
      box.top > innerHeight / 2 ? { left, bottom: innerHeight - box.top + MARGIN } : { left, top: box.bottom + MARGIN },
    );
  }
  const hide = (): void => setPlace(null);
  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex, jsx-a11y/no-static-element-interactions -- focus is how a keyboard asks what it means
    <span
      className="term"
      tabIndex={isPointerOnly ? undefined : 0}
      aria-describedby={place ? id : undefined}
      onMouseEnter={show}
      onFocus={show}
      onMouseLeave={hide}
      onBlur={hide}
    >
      {children}
      {place && (
        <span id={id} role="tooltip" className="tip" style={place}>
          {text}
        </span>
      )}
    </span>
  );
}

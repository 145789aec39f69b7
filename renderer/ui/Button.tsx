import type { ComponentProps, ReactNode } from 'react';

interface Props extends ComponentProps<'button'> {
  look?: 'primary' | 'danger' | 'quiet';
  /** The key that does the same, shown on the button. */
  shortcut?: string;
}

export function Button({ look, shortcut, className = '', children, ...rest }: Props): ReactNode {
  return (
    <button type="button" className={`button ${look ?? ''} ${className}`} aria-keyshortcuts={shortcut} {...rest}>
      {children}
      {shortcut && <kbd aria-hidden>{shortcut}</kbd>}
    </button>
  );
}

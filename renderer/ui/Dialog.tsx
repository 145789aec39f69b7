import { useEffect, useId, useRef, type ReactNode } from 'react';
import { Button } from './Button.tsx';

interface Props {
  title: string;
  onClose: () => void;
  isWide?: boolean;
  children: ReactNode;
}

/** Open for as long as it is rendered. The browser traps the focus, and gives it back on closing. */
export function Dialog({ title, onClose, isWide, children }: Props): ReactNode {
  const ref = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useEffect(() => ref.current?.showModal(), []);
  return (
    <dialog
      ref={ref}
      className={`dialog ${isWide ? 'wide' : ''}`}
      aria-labelledby={titleId}
      closedby="any"
      onClose={onClose}
    >
      <div className="stack">
        <div className="row">
          <h2 id={titleId} className="spacer">
            {title}
          </h2>
          <Button shortcut="Esc" onClick={() => ref.current?.close()}>
            Close
          </Button>
        </div>
        {children}
      </div>
    </dialog>
  );
}

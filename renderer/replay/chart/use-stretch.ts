import { useEffect, useRef, useState } from 'react';
import type { Stretch } from '../../../core/protocol/replay.ts';

interface Answered<Answer> {
  stretch: Stretch;
  answer: Answer | null;
  error: string | null;
}

/**
 * Keeps up with the stretch in view, one request at a time, so that a drag never floods the host. Meanwhile it gives
 * the last answer for the same stock. Null asks for nothing.
 */
export function useStretch<Answer>(
  stretch: Stretch | null,
  ask: (stretch: Stretch) => Promise<Answer>,
): { answer: Answer | null; error: string | null; isCurrent: boolean } {
  const [last, setLast] = useState<Answered<Answer> | null>(null);
  const isAsking = useRef(false);
  const isCurrent = JSON.stringify(stretch) === JSON.stringify(last?.stretch);
  // After every render: an answer causes one, which then asks for wherever the view has got to.
  useEffect(() => {
    if (stretch === null || isCurrent || isAsking.current) return;
    isAsking.current = true;
    const settle = (answer: Answer | null, error: string | null): void => {
      isAsking.current = false;
      setLast({ stretch, answer, error });
    };
    ask(stretch).then(
      (answer) => settle(answer, null),
      (error: Error) => settle(null, error.message),
    );
  });
  const { answer = null, error = null } = last && last.stretch.stock === stretch?.stock ? last : {};
  return { answer, error, isCurrent };
}

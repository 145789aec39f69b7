import { useEffect, useState } from 'react';
import type { AnswerOf, ParamsOf } from '../../core/protocol/request.ts';
import type { Asks } from '../../core/protocol/messages.ts';
import { ask } from '../shell/host.ts';

export interface Asked<Answer> {
  /** The latest answer; undefined until the first. */
  answer: Answer | undefined;
  error: string | null;
  askAgain: () => void;
}

/** Asks when the component appears, and again whenever the parameters change. */
export function useAsk<Name extends keyof Asks>(name: Name, params: ParamsOf<Asks[Name]>): Asked<AnswerOf<Asks[Name]>> {
  const [state, setState] = useState<Omit<Asked<AnswerOf<Asks[Name]>>, 'askAgain'>>({ answer: undefined, error: null });
  const [round, setRound] = useState(0);
  const text = JSON.stringify(params);
  useEffect(() => {
    let isCurrent = true;
    ask(name, JSON.parse(text) as ParamsOf<Asks[Name]>).then(
      (answer) => isCurrent && setState({ answer, error: null }),
      (error: Error) => isCurrent && setState({ answer: undefined, error: error.message }),
    );
    return () => {
      isCurrent = false;
    };
  }, [name, text, round]);
  return { ...state, askAgain: () => setRound((count) => count + 1) };
}

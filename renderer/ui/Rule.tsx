import type { ReactNode } from 'react';
import type { Provenance, RuleEntry } from '../../core/rule-text/parse.ts';
import { useApp } from '../state/app-store.ts';
import { Dialog } from './Dialog.tsx';
import { RULE_TEXT } from './rule-text.ts';
import { Term } from './Term.tsx';

const MARK_LOOKS: Record<Provenance, string> = { Filed: 'good', Reported: 'accent', House: 'warn' };

export function Marks({ marks }: { marks: Provenance[] }): ReactNode {
  return marks.map((mark) => (
    <span key={mark} className={`badge ${MARK_LOOKS[mark]}`} title={RULE_TEXT.marks[mark]}>
      {mark}
    </span>
  ));
}

/** Cites a rule, with how far it can be trusted. It opens the rule's text. */
export function RuleLink({ id, children }: { id: string; children?: ReactNode }): ReactNode {
  const rule = RULE_TEXT.rules.get(id);
  if (rule === undefined) return null;
  return (
    <span className="small">
      <button type="button" className="link" onClick={() => useApp.setState({ rule: id })}>
        {children ?? rule.title}
      </button>{' '}
      <Term
        isPointerOnly
        meaning={['How far to trust this rule', ...rule.marks.map((mark) => `${mark}: ${RULE_TEXT.marks[mark]}`)].join(
          '\n',
        )}
      >
        <abbr className="rule-marks">{rule.marks.map((mark) => mark[0]).join('')}</abbr>
      </Term>
    </span>
  );
}

export function RuleBody({ rule }: { rule: RuleEntry }): ReactNode {
  return (
    <>
      <p className="row wrap small muted">
        <Marks marks={rule.marks} />
        {rule.source}
      </p>
      {rule.paragraphs.map((paragraph) => (
        <p key={paragraph}>{paragraph}</p>
      ))}
    </>
  );
}

export function RuleDialog(): ReactNode {
  const rule = RULE_TEXT.rules.get(useApp((state) => state.rule) ?? '');
  if (rule === undefined) return null;
  return (
    <Dialog title={rule.title} onClose={() => useApp.setState({ rule: null })}>
      <RuleBody rule={rule} />
      <div className="stack tight small muted">
        {rule.marks.map((mark) => (
          <p key={mark}>
            <b>{mark}:</b> {RULE_TEXT.marks[mark]}
          </p>
        ))}
      </div>
    </Dialog>
  );
}

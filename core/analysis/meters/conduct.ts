import { showMoney } from '../../exchange/market/money.ts';
import { SPECIALIST } from '../../exchange/market/terms.ts';
import { ruleForCitation } from '../../rule-text/lookup.ts';
import { Highlights, type Figure, type Meter } from '../figure.ts';
import type { JournalScan } from '../journal-scan.ts';
import { postHolder } from '../words.ts';

export function conductMeter({ rulebook: { citable, words } }: JournalScan): Meter {
  const [all, firms] = [new Highlights(), new Highlights()];
  const byRule = new Map(citable.map((rule) => [rule, new Highlights()]));
  let fines = 0;
  return {
    group: 'Surveillance',
    after({ events }, point) {
      for (const event of events) {
        if (event.type !== 'cited') continue;
        const text = (): string => `Rule ${event.rule}, ${showMoney(event.fine)}. ${event.message}`;
        const lists = event.against === SPECIALIST ? [all, byRule.get(event.rule)] : [firms];
        for (const marks of lists) marks?.add(point, 0, text);
        if (event.against === SPECIALIST) fines += event.fine;
      }
    },
    figures: () => [
      {
        id: 'citations',
        name: 'Citations',
        meaning: `Citations against the ${postHolder(words)}.`,
        unit: 'count',
        value: all.count,
        better: 'lower',
        marks: all.list,
      },
      ...[...byRule].map(([rule, marks]): Figure => ({
        id: `cited:${rule}`,
        name: `Under Rule ${rule}`,
        meaning: `Citations against the ${postHolder(words)} under Rule ${rule}.`,
        unit: 'count',
        value: marks.count,
        better: 'lower',
        isPart: true,
        rule: ruleForCitation(rule),
        marks: marks.list,
      })),
      {
        id: 'firms-cited',
        name: 'Not counted: against member firms',
        meaning: "Citations against firms that sent orders. They are no fault of the post's.",
        unit: 'count',
        value: firms.count,
        isPart: true,
        marks: firms.list,
      },
      {
        id: 'fines',
        name: 'Fines',
        meaning: `The fines on the ${postHolder(words)}'s citations. They are not taken from P&L.`,
        unit: 'dollars',
        value: fines,
        better: 'lower',
        rule: 'fines',
        marks: all.list,
      },
    ],
  };
}

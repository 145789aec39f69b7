import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import * as terms from '../../core/exchange/market/terms.ts';
import * as lookup from '../../core/rule-text/lookup.ts';
import { findTerm, parseRuleText, PROVENANCES } from '../../core/rule-text/parse.ts';

const markdown = readFileSync(new URL('../../docs/rules.md', import.meta.url), 'utf8');
const text = parseRuleText(markdown);

describe('the rulebook', () => {
  test.each([
    ['routing reason', terms.routingSchema.options.map(lookup.ruleForRouting)],
    ['citation', terms.citedRuleSchema.options.map(lookup.ruleForCitation)],
    ['ground', terms.groundSchema.options.map(lookup.ruleForGround)],
    ['refusal', terms.refusalCodeSchema.options.map(lookup.ruleForRefusal)],
    ['rejection', terms.rejectionSchema.options.map(lookup.ruleForRejection)],
    ['mistake', terms.mistakeSchema.options.map(lookup.ruleForMistake)],
  ])('has an entry for every %s', (_, ids) => {
    expect(ids.filter((id) => !text.rules.has(id))).toEqual([]);
  });

  test('gives an entry its section, marks, source and paragraphs', () => {
    expect(text.rules.get('hundred-share')).toEqual({
      id: 'hundred-share',
      title: 'Off against 100 shares',
      section: 'Direct+',
      marks: ['Filed', 'Reported'],
      source: 'NYSE Rules 1000(iv) and 1001(c); FR Doc. 00-15127',
      paragraphs: [expect.stringMatching(/^A bid for exactly 100 shares .*\(Reported\)\.$/)],
    });
    expect(text.marks.House).toMatch(/not history/);
  });

  test('marks each entry as its sentences are marked, in plain text', () => {
    for (const { id, marks, paragraphs, source } of text.rules.values()) {
      const prose = paragraphs.join(' ');
      const inline = PROVENANCES.filter((mark) => new RegExp(`\\([^)]*${mark}[^)]*\\)`).test(prose));
      expect(inline, id).toEqual(marks.length > 1 ? marks : []);
      expect(prose, id).toMatch(/^[^*`|<[]+$/);
      if (marks.includes('Filed')) expect(source, id).toMatch(/FR Doc|Release/);
    }
  });

  test('finds a term by any of its forms', () => {
    expect(findTerm(text, 'Primary market maker')?.term).toBe('PMM');
    expect(findTerm(text, 'odd lots')?.meaning).toMatch(/^Fewer than 100 shares/);
    expect(findTerm(text, 'ITS')?.meaning).toMatch(/Intermarket/);
    expect(findTerm(text, 'banana')).toBeUndefined();
    const names = text.glossary.flatMap(({ term, aliases }) => [term, ...aliases].map((name) => name.toLowerCase()));
    expect(new Set(names).size).toBe(names.length);
  });

  test('reads the same from a Windows checkout', () => {
    expect(parseRuleText(markdown.replaceAll('\n', '\r\n'))).toEqual(text);
  });

  test('refuses a rule without a mark', () => {
    expect(() => parseRuleText(`${markdown}\n## More\n\n### Unmarked\n\nText.\n`)).toThrow(/"Unmarked" must begin/);
  });
});

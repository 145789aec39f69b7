import { parseRuleText } from '../../core/rule-text/parse.ts';
import markdown from '../../docs/rules.md?raw';

/** The manual's own text, so that the app and the docs cannot disagree. */
export const RULE_TEXT = parseRuleText(markdown);

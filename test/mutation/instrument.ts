// Writes all of a file's mutants into its text at once, each behind a switch, so that the engine is loaded only once.
import { stripTypeScriptTypes } from 'node:module';
import { parseAst } from 'vite';

export interface Mutant {
  /** The expression that it replaces. Several mutants can share one. */
  site: number;
  file: string;
  line: number;
  kind: 'boundary' | 'comparison' | 'logic' | 'condition' | 'arithmetic';
  from: string;
  to: string;
}

interface Node {
  type: string;
  start: number;
  end: number;
  operator?: string;
  left?: Node;
  right?: Node;
  test?: Node | null;
  argument?: Node;
  callee?: Node;
}

type Change = [Mutant['kind'], string];

const OPERATORS: [Mutant['kind'], Partial<Record<string, string>>][] = [
  ['boundary', { '<': '<=', '<=': '<', '>': '>=', '>=': '>' }],
  ['comparison', { '<': '>=', '<=': '>', '>': '<=', '>=': '<', '===': '!==', '!==': '===' }],
  ['logic', { '&&': '||', '||': '&&' }],
  ['arithmetic', { '+': '-', '-': '+', '*': '/', '/': '*', '%': '*', '+=': '-=', '-=': '+=' }],
];
const EXTREMES: Partial<Record<string, string>> = { 'Math.min': 'Math.max', 'Math.max': 'Math.min' };

function childrenOf(node: Node) {
  const values: unknown[] = Object.values(node).flat();
  return values
    .filter((value): value is Node => typeof value === 'object' && value !== null && 'start' in value)
    .sort((a, b) => a.start - b.start || b.end - a.end);
}

/** The file as JavaScript. Its mutants are added to `mutants`, and `mutation.visit(site)` names the one to use. */
export function instrument(file: string, source: string, mutants: Mutant[]): string {
  // Types become blanks, so positions still match the source.
  const code = stripTypeScriptTypes(source);
  const text = ({ start, end }: Node) => code.slice(start, end);
  const brief = (snippet: string) => snippet.replace(/\s+/g, ' ');

  function changesTo(node: Node, parent: Node) {
    const changes: Change[] = [];
    const { type, operator = '', left, right, callee } = node;
    for (const [kind, swaps] of left && right ? OPERATORS : []) {
      if (swaps[operator]) changes.push([kind, `(${text(left!)}) ${swaps[operator]} (${text(right!)})`]);
    }
    if (type === 'UnaryExpression' && operator === '!') changes.push(['logic', text(node.argument!)]);
    const extreme = type === 'CallExpression' && EXTREMES[text(callee!)];
    if (extreme) changes.push(['arithmetic', extreme + code.slice(callee!.end, node.end)]);
    if (parent.test === node && ['IfStatement', 'ConditionalExpression'].includes(parent.type)) {
      changes.push(['condition', 'true'], ['condition', 'false']);
    }
    // Each clause of a longer condition is dropped in turn.
    if ((parent.operator === '&&' || parent.operator === '||') && operator !== parent.operator) {
      changes.push(['condition', String(parent.operator === '&&')]);
    }
    return changes;
  }

  function rewrite(node: Node, parent: Node, isInFunction: boolean): string {
    let [written, at] = ['', node.start];
    for (const child of childrenOf(node)) {
      // A shorthand property is both key and value.
      if (child.start < at) continue;
      written += code.slice(at, child.start) + rewrite(child, node, isInFunction || node.type.includes('Function'));
      at = child.end;
    }
    written += code.slice(at, node.end);
    // A module's constants are worked out once, before any switch is thrown.
    const changes = isInFunction ? changesTo(node, parent) : [];
    if (changes.length === 0) return written;
    const [site, line] = [mutants.length, code.slice(0, node.start).split('\n').length];
    const branches = changes.map(([kind, to]) => {
      const id = mutants.push({ site, file, line, kind, from: brief(text(node)), to: brief(to) }) - 1;
      return `mutation.active === ${id} ? (${to}) : `;
    });
    return `(mutation.visit(${site}), ${branches.join('')}(${written}))`;
  }

  const program = parseAst(code) as Node;
  return rewrite(program, program, false);
}

// A list that starts empty has its declared type, whatever is put into it. These edits have the
// function return each addition instead, so that the compiler infers the items.
import type * as t from '@babel/types';
import { CONCAT } from '../../../templates/probe/probe.js';
import { markApart } from './keep-apart.js';
import { rangeOf } from '../../typescript/code-style.js';
import { isFunction, keyOf, resultsOf, walk } from './syntax-tree.js';
import type { Splice } from '../../typescript/splices.js';

const NO_ITEMS = '([] as never[])';
const QUERIES = /^(length|some|every|includes)$/;

/** For `const list: T[] = []` in a function that only pushes to it and returns it. */
export function revealPushes(
  owner: t.Function,
  variable: t.Identifier,
  type: string,
): Splice[] | undefined {
  const results = resultsOf(owner);
  const isReturned = results.some((one) => one.type === 'Identifier' && one.name === variable.name);
  if (owner.generator || !isReturned) return undefined;
  return revealUses(owner, variable, type, (use) =>
    results.includes(use) ? [{ ...rangeOf(use), text: NO_ITEMS }] : undefined,
  );
}

/** For `items.reduce<T[]>((list, item) => ..., [])`, which becomes a `map` to what each step adds. */
export function revealReduce(call: t.CallExpression, type: string): Splice[] | undefined {
  const [step, initial] = call.arguments;
  if (call.callee.type !== 'MemberExpression' || !step || !isFunction(step)) return undefined;
  const [list, item] = step.params;
  if (!isEmptyList(initial) || list?.type !== 'Identifier' || !item) return undefined;
  const results = resultsOf(step).map(rangeOf);
  const uses = revealUses(step, list, type, (use, parent, above) => {
    const { start, end } = rangeOf(use);
    if (!results.some((one) => one.start <= start && end <= one.end)) return undefined;
    if (memberOf(parent) === 'concat' && above?.type === 'CallExpression')
      return above.arguments.length === 1 ? [{ ...rangeOf(parent), text: CONCAT }] : undefined;
    const isPassedOn = /^(ReturnStatement|ConditionalExpression|SpreadElement)$/.test(parent.type);
    return isPassedOn ? [{ start, end, text: NO_ITEMS }] : undefined;
  });
  return (
    uses && [
      { start: rangeOf(call.callee.property).start, end: rangeOf(step).start, text: 'map( ' },
      { start: rangeOf(list).start, end: rangeOf(item).start, text: '' },
      ...uses,
      { start: rangeOf(step).end, end: rangeOf(call).end, text: ')[0]!' },
    ]
  );
}

export function isEmptyList(node: t.Node | null | undefined): boolean {
  if (node?.type === 'TSAsExpression') return isEmptyList(node.expression);
  return node?.type === 'ArrayExpression' && node.elements.length === 0;
}

/** Undefined if the list has a use that could add to it, or change an item, unseen. */
function revealUses(
  owner: t.Function,
  variable: t.Identifier,
  type: string,
  revealOther: (use: t.Node, parent: t.Node, above: t.Node | undefined) => Splice[] | undefined,
): Splice[] | undefined {
  const parents = new Map<t.Node | undefined, t.Node | undefined>();
  const uses: t.Node[] = [];
  walk(owner.body, (node, parent) => {
    parents.set(node, parent);
    if (node.type === 'Identifier' && node.name === variable.name && node !== variable)
      uses.push(node);
  });
  const isNested = (node: t.Node | undefined): boolean =>
    !!node && (isFunction(node) || isNested(parents.get(node)));
  const edits = uses.map((use) => {
    const parent = parents.get(use);
    const call = parents.get(parent);
    if (!parent || isNested(use)) return undefined;
    if (memberOf(parent) && 'property' in parent && parent.property === use) return [];
    if (QUERIES.test(memberOf(parent))) return [{ ...rangeOf(use), text: `([] as ${type})` }];
    if (memberOf(parent) !== 'push') return revealOther(use, parent, call);
    const statement = parents.get(call);
    if (call?.type !== 'CallExpression' || statement?.type !== 'ExpressionStatement')
      return undefined;
    const [first] = call.arguments;
    if (!first || call.arguments.some((one) => one.extra?.parenthesized)) return undefined;
    const { start, end } = rangeOf(statement);
    const [open, close] = markApart(statement);
    return [
      { start, end: rangeOf(first).start, text: `{ if (0 as any) return ${open.text}[` },
      { start: rangeOf(call).end - 1, end, text: `] satisfies ${type}${close.text}; }` },
    ];
  });
  return edits.every((one) => !!one) ? edits.flat() : undefined;
}

function memberOf(node: t.Node): string {
  return node.type === 'MemberExpression' && !node.computed ? keyOf(node.property) : '';
}

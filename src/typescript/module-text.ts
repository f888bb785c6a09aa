// What an edit to a module must know of the rest of it: its comments, and which names are in use.
import type * as t from '@babel/types';
import { rangeOf, type Range } from './code-style.js';
import { removeMember, removeSpan } from './insert-property.js';
import { specifierIn } from './module-table.js';
import { visitNodes } from './parse-module.js';
import type { Splice } from './splices.js';

export function commentsOf(program: t.Program): Range[] {
  const byStart = new Map<number, Range>();
  visitNodes(program, ({ leadingComments, innerComments, trailingComments }) => {
    for (const comment of [leadingComments, innerComments, trailingComments].flat())
      if (comment) byStart.set(rangeOf(comment).start, rangeOf(comment));
  });
  return [...byStart.values()].sort((a, b) => a.start - b.start);
}

/** How often each name is written, its declaration included. Scopes are not told apart. */
export function countUses(program: t.Program): Map<string, number> {
  const counts = new Map<string, number>();
  const labels = new Set<t.Node>();
  visitNodes(program, (node) => {
    if (node.type === 'ImportSpecifier') labels.add(node.imported);
    if ('computed' in node && !node.computed) labels.add('key' in node ? node.key : node.property);
    if (node.type === 'Identifier' && !labels.has(node))
      counts.set(node.name, (counts.get(node.name) ?? 0) + 1);
  });
  return counts;
}

/** Takes a name out of the `import` or `require` that binds it, and the statement with its last name. */
export function removeImport(program: t.Program, text: string, name: string): Splice[] {
  for (const statement of program.body) {
    const bindings = bindingsOf(statement);
    const index = bindings.findIndex(
      ({ local }) => local.type === 'Identifier' && local.name === name,
    );
    if (index < 0) continue;
    if (bindings.length === 1) return [removeSpan(text, rangeOf(statement))];
    const members = bindings.map(({ node }) => rangeOf(node));
    return removeMember(text, { ...rangeOf(statement), members }, index);
  }
  return [];
}

function bindingsOf(statement: t.Statement): { node: t.Node; local: t.Node }[] {
  if (statement.type === 'ImportDeclaration')
    return statement.specifiers.map((node) => ({ node, local: node.local }));
  if (statement.type !== 'VariableDeclaration' || statement.declarations.length !== 1) return [];
  const [node] = statement.declarations;
  if (!node || specifierIn(node.init) === undefined) return [];
  if (node.id.type !== 'ObjectPattern') return [{ node, local: node.id }];
  return node.id.properties.map((one) => ({ node: one, local: 'value' in one ? one.value : one }));
}

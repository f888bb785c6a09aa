// No inferred type shows a key that is assigned to an object after it was made.
import type * as t from '@babel/types';
import { rangeOf } from '../../typescript/code-style.js';
import { isFunction, keyOf, walk } from './syntax-tree.js';

export interface AssignedKeys {
  /** Those of an object that a call has just given. Only this file and its importers hand it on. */
  readonly local: ReadonlySet<string>;
  /** Those of an object that may come from anywhere, as a parameter may. */
  readonly shared: ReadonlySet<string>;
}

export interface Assignment {
  readonly target: t.Node;
  readonly key: string;
  /** Whether the compiler would refuse a key that the target's type lacks. */
  readonly isChecked: boolean;
}

export function sortAssignedKeys(
  program: t.Program,
  assignments: readonly Assignment[],
): AssignedKeys {
  const local = new Set<string>();
  const shared = new Set<string>();
  for (const { target, key, isChecked } of assignments) {
    if (isChecked && target.type === 'ThisExpression') continue;
    const variable = target.type === 'Identifier' ? variableOf(target, program) : undefined;
    const isDeclared = variable?.id.type === 'Identifier' && !!variable.id.typeAnnotation;
    const init =
      variable?.init?.type === 'AwaitExpression' ? variable.init.argument : variable?.init;
    const isLiteral = init?.type === 'ObjectExpression';
    if (isChecked && (isDeclared || isLiteral)) continue;
    // A method, such as a loader's `load` or a list's `find`, may give an object that others hold.
    const isMade =
      isLiteral || (init?.type === 'CallExpression' && init.callee.type === 'Identifier');
    (isMade ? local : shared).add(key);
  }
  return { local, shared };
}

/** The declaration that a name refers to. Undefined for a parameter, a pattern or a loop's variable. */
function variableOf(use: t.Identifier, program: t.Program): t.VariableDeclarator | undefined {
  const position = rangeOf(use).start;
  let found: t.VariableDeclarator | undefined;
  const binds = (pattern: t.Node): boolean => {
    let isBound = false;
    walk(pattern, (node) => void (isBound ||= keyOf(node) === use.name));
    return isBound;
  };
  const declare = (statement: t.Node | null | undefined): void => {
    const node = statement?.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
    for (const one of node?.type === 'VariableDeclaration' ? node.declarations : []) {
      if (one.id.type === 'Identifier' ? one.id.name === use.name : binds(one.id))
        found = one.id.type === 'Identifier' ? one : undefined;
    }
  };
  walk(program, (node) => {
    const { start, end } = rangeOf(node);
    if (position < start || end <= position) return false;
    if (node.type === 'Program' || node.type === 'BlockStatement') node.body.forEach(declare);
    else if (node.type === 'SwitchCase') node.consequent.forEach(declare);
    else if (node.type === 'ForOfStatement') declare(node.left);
    else if (isFunction(node) && node.params.some(binds)) found = undefined;
    return true;
  });
  return found;
}

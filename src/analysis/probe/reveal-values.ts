// A generated type says what a value may hold, and hides what it does hold. These edits turn such
// a type into a `satisfies`, which gives the same context and lets the compiler infer the value.
import type * as t from '@babel/types';
import { MARK_CAST } from '../../../templates/probe/probe.js';
import { forEachChild } from '../source/syntax.js';

/** Replaces the text from `start` to `end`. */
export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export interface Revealed {
  readonly splices: readonly Splice[];
  /** The keys that the file assigns to an object that exists already, which no inferred type shows. */
  readonly assignedKeys: ReadonlySet<string>;
}

const MUTATING_METHODS = /^(push|unshift|splice|set|add)$/;

/** `isGenerated` tells whether the text of a type names a generated one. */
export function revealValues(
  program: t.Program,
  text: string,
  isGenerated: (type: string) => boolean,
): Revealed {
  const { changedNames, assignedKeys } = findChanges(program);
  const calls = findCalls(program);
  const splices: Splice[] = [];
  const generatedIn = (annotation: t.Node | null | undefined): string | undefined => {
    const type = annotation?.type === 'TSTypeAnnotation' ? annotation.typeAnnotation : undefined;
    if (!type || type.type === 'TSTypePredicate') return undefined;
    return isGenerated(textOf(type, text)) ? textOf(type, text) : undefined;
  };
  const remove = (node: t.Node): void => void splices.push({ ...rangeOf(node), text: '' });
  const holdTo = (node: t.Node, type: string): void => {
    const { start, end } = rangeOf(node);
    splices.push(
      { start, end: start, text: '(' },
      { start: end, end, text: `) satisfies ${type}` },
    );
  };
  // The expressions that a function returns, or that are resolvers. A cast there only hides the value.
  const results = new Set<t.Node>();
  const addResult = (node: t.Node): void => {
    results.add(node);
    if (node.type === 'ConditionalExpression') [node.consequent, node.alternate].forEach(addResult);
    else if (node.type === 'LogicalExpression') [node.left, node.right].forEach(addResult);
    else if (node.type === 'TSAsExpression') addResult(node.expression);
  };
  const addResolvers = (node: t.Node): void => {
    if (node.type !== 'ObjectExpression') addResult(node);
    else for (const one of node.properties) if ('value' in one) addResolvers(one.value);
  };

  walk(program, (node, parent) => {
    if (node.type === 'VariableDeclarator' && node.id.type === 'Identifier') {
      const { typeAnnotation, name } = node.id;
      const type = generatedIn(typeAnnotation);
      const isConstant = parent?.type === 'VariableDeclaration' && parent.kind === 'const';
      if (!type || !typeAnnotation || !node.init || !isConstant || changedNames.has(name)) return;
      remove(typeAnnotation);
      holdTo(node.init, type);
      if (type.includes('Resolver')) addResolvers(node.init);
    } else if (isFunction(node)) {
      const returned = resultsOf(node);
      returned.forEach(addResult);
      const type = node.generator ? undefined : generatedIn(node.returnType);
      if (!type || !node.returnType) return;
      remove(node.returnType);
      // The compiler infers nothing for a function that leads back to itself, so those calls keep the type.
      for (const callee of takeCallsBack(nameOf(node, parent), calls))
        splices.push({ ...rangeOf(callee), text: `(0 as any as (...all: any[]) => ${type})` });
      for (const result of returned)
        holdTo(result, node.async ? `(${type}) | Awaited<${type}>` : type);
    } else if (node.type === 'TSAsExpression') {
      const { expression, typeAnnotation } = node;
      const type = textOf(typeAnnotation, text);
      const isBlank = /^(any|unknown|never)$/.test(type);
      const holder = parent?.type === 'VariableDeclarator' ? parent.id : expression;
      if (changedNames.has(keyOf(holder))) return;
      if (isGenerated(type) && type.includes('Resolver')) addResolvers(expression);
      // Any other cast may know more than its operand's type, as one of a JSON column does.
      const hides = isGenerated(type)
        ? results.has(node) || isLiteral(expression) || type.includes('Resolver')
        : isBlank && results.has(node);
      if (!hides) return;
      addResult(expression);
      // A property has the type that was declared for its owner, and the cast may know of more keys.
      if (/MemberExpression$/.test(expression.type)) {
        const { start, end } = rangeOf(node);
        splices.push({ start, end: start, text: `${MARK_CAST}(` }, { start: end, end, text: ')' });
      }
      const start = text.lastIndexOf('as', rangeOf(typeAnnotation).start - 2);
      splices.push({ start, end: start + 2, text: 'satisfies' });
    } else if (node.type === 'CallExpression' && node.typeParameters) {
      // As in `orNull<Ship>({ name })`, where the argument gives the type as well.
      const isOfLiteral = node.arguments[0]?.type === 'ObjectExpression';
      if (isOfLiteral && isGenerated(textOf(node.typeParameters, text)))
        remove(node.typeParameters);
    }
  });
  // Of two expressions that begin or end together, the inner one is opened last and closed first.
  const opens = ({ text: added }: Splice): boolean => added.endsWith('(');
  return {
    splices: [...splices.filter((one) => !opens(one)).reverse(), ...splices.filter(opens)],
    assignedKeys,
  };
}

/** The text of a range, with the splices that lie within it. */
export function spliced(
  text: string,
  splices: readonly Splice[],
  { start, end }: Omit<Splice, 'text'> = { start: 0, end: text.length },
): string {
  const within = splices.filter((one) => one.start >= start && one.end <= end);
  let result = '';
  let position = start;
  for (const one of within.sort((a, b) => a.start - b.start || a.end - b.end)) {
    if (one.start < position) continue;
    result += text.slice(position, one.start) + one.text;
    position = one.end;
  }
  return result + text.slice(position, end);
}

/** A variable that is added to later needs its declared type, which has room for the additions. */
function findChanges(program: t.Program): Record<'changedNames' | 'assignedKeys', Set<string>> {
  const changedNames = new Set<string>();
  const assignedKeys = new Set<string>();
  // Whether each variable of a name has a type that shows every key that can be assigned to it.
  const isComplete = new Map<string, boolean>();
  const assignments: t.MemberExpression[] = [];
  const change = (target: t.Node | undefined): void => {
    if (target?.type === 'Identifier') changedNames.add(target.name);
    else if (target && 'object' in target) change(target.object);
    else if (target && /^TS/.test(target.type) && 'expression' in target)
      change(target.expression as t.Node);
  };
  walk(program, (node) => {
    if (node.type === 'VariableDeclarator' && node.id.type === 'Identifier') {
      const { name, typeAnnotation } = node.id;
      const isOwn = !!typeAnnotation || node.init?.type === 'ObjectExpression';
      isComplete.set(name, isOwn && isComplete.get(name) !== false);
    } else if (isFunction(node)) {
      for (const parameter of node.params) isComplete.set(keyOf(parameter), false);
    } else if (node.type === 'AssignmentExpression' && node.left.type === 'MemberExpression') {
      change(node.left.object);
      assignments.push(node.left);
    } else if (node.type === 'CallExpression' && node.callee.type === 'MemberExpression') {
      const method = keyOf(node.callee.property);
      if (MUTATING_METHODS.test(method)) change(node.callee.object);
      const [target, ...sources] = node.arguments;
      if (method !== 'assign' || target?.type === 'ObjectExpression') return;
      change(target);
      for (const one of sources.flatMap((each) => ('properties' in each ? each.properties : [])))
        if ('key' in one) assignedKeys.add(keyOf(one.key));
    }
  });
  for (const { object, property } of assignments) {
    if (object.type !== 'ThisExpression' && !isComplete.get(keyOf(object)))
      assignedKeys.add(keyOf(property));
  }
  return { changedNames, assignedKeys };
}

function nameOf(node: t.Function, parent: t.Node | undefined): string {
  const id = parent?.type === 'VariableDeclarator' ? parent.id : 'id' in node && node.id;
  return id ? keyOf(id) : '';
}

/** For each outermost function with a name, the names that it calls or passes to a call. */
function findCalls(program: t.Program): Map<string, t.Identifier[]> {
  const calls = new Map<string, t.Identifier[]>();
  walk(program, (node, parent) => {
    if (!isFunction(node)) return true;
    const name = nameOf(node, parent);
    if (!name) return false;
    const uses: t.Node[] = [];
    walk(node.body, (inner) => {
      if (inner.type === 'CallExpression') uses.push(inner.callee, ...inner.arguments);
    });
    calls.set(
      name,
      uses.filter((one) => one.type === 'Identifier'),
    );
    return false;
  });
  return calls;
}

/** Takes out the uses of a function by those that it leads to, so that each cycle is cut once. */
function takeCallsBack(name: string, calls: Map<string, t.Identifier[]>): t.Identifier[] {
  const taken: t.Identifier[] = [];
  const reached = new Set([name]);
  for (const caller of reached) {
    const uses = calls.get(caller) ?? [];
    taken.push(...uses.filter((one) => one.name === name));
    calls.set(
      caller,
      uses.filter((one) => one.name !== name),
    );
    for (const one of uses) reached.add(one.name);
  }
  return taken;
}

function resultsOf({ body }: t.Function): t.Node[] {
  if (body.type !== 'BlockStatement') return [body];
  const results: t.Node[] = [];
  walk(body, (node) => {
    if (node.type === 'ReturnStatement' && node.argument) results.push(node.argument);
    return !isFunction(node);
  });
  return results;
}

/** Visits code, parents first, and leaves out what is below a node for which `visit` answers false. */
export function walk(
  node: t.Node,
  visit: (node: t.Node, parent: t.Node | undefined) => unknown,
  parent?: t.Node,
): void {
  if (visit(node, parent) === false) return;
  forEachChild(node, (child) => walk(child, visit, node));
}

export function isFunction(node: t.Node): node is t.Function {
  return /^((Arrow)?Function(Expression|Declaration)|(Object|Class)Method)$/.test(node.type);
}

function isLiteral(node: t.Node): boolean {
  if (node.type === 'TSAsExpression') return isLiteral(node.expression);
  return node.type === 'ObjectExpression' || isFunction(node);
}

export function keyOf(node: t.Node): string {
  if (node.type === 'StringLiteral') return node.value;
  return node.type === 'Identifier' ? node.name : '';
}

export function rangeOf({ start, end }: t.Node): Omit<Splice, 'text'> {
  return { start: start ?? 0, end: end ?? 0 };
}

function textOf(node: t.Node, text: string): string {
  return text.slice(node.start ?? 0, node.end ?? 0);
}

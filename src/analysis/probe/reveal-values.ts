// A generated type says what a value may hold, and hides what it does hold. These edits turn such
// a type into a `satisfies`, which gives the same context and lets the compiler infer the value.
import type * as t from '@babel/types';
import { MARK_CAST, OR_ABSENT } from '../../../templates/probe/probe.js';
import { sortAssignedKeys, type AssignedKeys, type Assignment } from './assigned-keys.js';
import { markApart, rivalResults } from './keep-apart.js';
import { isEmptyList, revealPushes, revealReduce } from './reveal-lists.js';
import { distrustOwnSpreads, revealPlaceholders } from './reveal-placeholders.js';
import { rangeOf } from '../../typescript/code-style.js';
import { isFunction, keyOf, resultsOf, walk } from './syntax-tree.js';
import type { Splice } from '../../typescript/splices.js';

export interface Revealed {
  readonly splices: readonly Splice[];
  /** Whether a type hides a value there. The other splices are no reason to copy a file. */
  readonly hides: boolean;
  /** The keys that the file assigns to an object that exists already, which no inferred type shows. */
  readonly assignedKeys: AssignedKeys;
}

const MUTATING_METHODS = /^(push|unshift|splice|set|add)$/;

/** `isGenerated` tells whether the text of a type names a generated one. */
export function revealValues(
  program: t.Program,
  text: string,
  isGenerated: (type: string) => boolean,
): Revealed {
  const { changedNames, changedKeys, assignedKeys } = findChanges(program);
  const calls = findCalls(program);
  const splices: Splice[] = [];
  const generatedIn = (annotation: t.Node | null | undefined): string | undefined => {
    const type = typeIn(annotation);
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
    else if (node.type === 'ObjectExpression') {
      for (const one of node.properties) if (one.type === 'SpreadElement') addResult(one.argument);
    }
  };
  const isListOfAny = (type: t.Node | undefined): boolean =>
    !!type && /^(any\[\]|Array<any>)$/.test(textOf(type, text));
  // The constants that hold what a function gave, and those that are tables, with their blocks.
  const called = new Set<string>();
  const tables = new Map<string, t.Node | undefined>();
  let incidental = 0;
  const addIncidental = (...added: Splice[]): void => {
    splices.push(...added);
    incidental += added.length;
  };
  const blocks = new Map<t.Node | undefined, t.Node | undefined>();
  const addResolvers = (node: t.Node): void => {
    if (node.type !== 'ObjectExpression') addResult(node);
    else for (const one of node.properties) if ('value' in one) addResolvers(one.value);
  };

  walk(program, (node, parent) => {
    if (node.type === 'ObjectProperty' && !changedKeys.has(keyOf(node.key)))
      splices.push(...revealPlaceholders(node.value));
    if (node.type === 'ObjectProperty' || node.type === 'ObjectMethod')
      splices.push(...distrustOwnSpreads(node));
    if (node.type === 'VariableDeclaration') blocks.set(node, parent);
    else if (node.type === 'VariableDeclarator' && node.id.type === 'Identifier') {
      const { typeAnnotation, name } = node.id;
      const type = generatedIn(typeAnnotation);
      const isConstant = parent?.type === 'VariableDeclaration' && parent.kind === 'const';
      const value = node.init?.type === 'AwaitExpression' ? node.init.argument : node.init;
      if (value?.type === 'CallExpression' && !changedNames.has(name)) called.add(name);
      if (!type || !typeAnnotation || !node.init || !isConstant || changedNames.has(name)) return;
      remove(typeAnnotation);
      holdTo(node.init, type);
      if (type.includes('Resolver')) addResolvers(node.init);
      else if (/^(\w+<\s*)?Record</.test(type)) tables.set(name, blocks.get(parent));
    } else if (node.type === 'MemberExpression' && node.computed) {
      // Without its annotation, a table gives `any` for a key whose type is wider than its own keys.
      const block = tables.get(keyOf(node.object));
      const { start, end } = rangeOf(node.property);
      if (!block || end > rangeOf(block).end || node.property.type.endsWith('Literal')) return;
      splices.push(
        { start, end: start, text: '(' },
        { start: end, end, text: `) as any as keyof typeof ${keyOf(node.object)}` },
      );
    } else if (node.type === 'ObjectProperty' && node.value.type === 'MemberExpression') {
      // Reading a key that a revealed value lacks gives `any`, where the program gets `undefined`.
      const { object, property, computed } = node.value;
      const [owner, key] = [keyOf(object), keyOf(property)];
      if (computed || !called.has(owner) || key !== keyOf(node.key)) return;
      const { start, end } = rangeOf(node.value);
      addIncidental({ start, end, text: `${OR_ABSENT}(${owner}.${key}, ${owner}, '${key}')` });
    } else if (isFunction(node)) {
      for (const { id, init } of constantsOf(node)) {
        if (id.type !== 'Identifier' || !isEmptyList(init)) continue;
        const declared = typeIn(id.typeAnnotation);
        const type = isListOfAny(declared) ? 'any[]' : generatedIn(id.typeAnnotation);
        splices.push(...((type && revealPushes(node, id, type)) || []));
      }
      const returned = resultsOf(node);
      returned.forEach(addResult);
      const type = node.generator ? undefined : generatedIn(node.returnType);
      const rivals = node.generator || (node.returnType && !type) ? [] : rivalResults(returned);
      // A whole result is marked outside its `satisfies`, and a branch of one inside.
      const branches = rivals.filter((one) => !returned.includes(one)).flatMap(markApart);
      addIncidental(...rivals.filter((one) => returned.includes(one)).flatMap(markApart));
      if (!type || !node.returnType) return addIncidental(...branches);
      remove(node.returnType);
      // The compiler infers nothing for a function that leads back to itself, so those calls keep the type.
      for (const callee of takeCallsBack(nameOf(node, parent), calls))
        splices.push({ ...rangeOf(callee), text: `(0 as any as (...all: any[]) => ${type})` });
      for (const result of returned)
        holdTo(result, node.async ? `(${type}) | Awaited<${type}>` : type);
      addIncidental(...branches);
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
    } else if (node.type === 'CallExpression' && isReduce(node)) {
      const [step, initial] = node.arguments;
      if (!step || !isFunction(step)) return;
      const [list] = step.params;
      const declared =
        node.typeParameters?.params[0] ??
        (list?.type === 'Identifier' ? typeIn(list.typeAnnotation) : undefined) ??
        (initial?.type === 'TSAsExpression' ? initial.typeAnnotation : undefined);
      const type = declared ? textOf(declared, text) : '';
      const edits = isGenerated(type) && revealReduce(node, type);
      if (!edits) return;
      splices.push(...edits);
      for (const result of resultsOf(step)) holdTo(result, type);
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
    hides: splices.length > incidental,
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
function findChanges(program: t.Program): {
  changedNames: Set<string>;
  changedKeys: Set<string>;
  assignedKeys: AssignedKeys;
} {
  const changedNames = new Set<string>();
  const assignments: Assignment[] = [];
  const change = (target: t.Node | undefined): void => {
    if (target?.type === 'Identifier') changedNames.add(target.name);
    else if (target && 'object' in target) change(target.object);
    else if (target && /^TS/.test(target.type) && 'expression' in target)
      change(target.expression as t.Node);
  };
  walk(program, (node) => {
    if (node.type === 'AssignmentExpression' && node.left.type === 'MemberExpression') {
      change(node.left.object);
      assignments.push({
        target: node.left.object,
        key: keyOf(node.left.property),
        isChecked: true,
      });
    } else if (node.type === 'CallExpression' && node.callee.type === 'MemberExpression') {
      const method = keyOf(node.callee.property);
      if (MUTATING_METHODS.test(method)) change(node.callee.object);
      const [target, ...sources] = node.arguments;
      if (method !== 'assign' || !target || target.type === 'ObjectExpression') return;
      change(target);
      for (const one of sources.flatMap((each) => ('properties' in each ? each.properties : [])))
        if ('key' in one) assignments.push({ target, key: keyOf(one.key), isChecked: false });
    }
  });
  const changedKeys = new Set(assignments.map(({ key }) => key));
  return { changedNames, changedKeys, assignedKeys: sortAssignedKeys(program, assignments) };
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

function typeIn(annotation: t.Node | null | undefined): t.TSType | undefined {
  return annotation?.type === 'TSTypeAnnotation' ? annotation.typeAnnotation : undefined;
}

function constantsOf({ body }: t.Function): t.VariableDeclarator[] {
  return (body.type === 'BlockStatement' ? body.body : []).flatMap((one) =>
    one.type === 'VariableDeclaration' && one.kind === 'const' ? one.declarations : [],
  );
}

function isReduce({ callee }: t.CallExpression): boolean {
  return (
    callee.type === 'MemberExpression' && !callee.computed && keyOf(callee.property) === 'reduce'
  );
}

function isLiteral(node: t.Node): boolean {
  if (node.type === 'TSAsExpression') return isLiteral(node.expression);
  return node.type === 'ObjectExpression' || isFunction(node);
}

function textOf(node: t.Node, text: string): string {
  return text.slice(node.start ?? 0, node.end ?? 0);
}

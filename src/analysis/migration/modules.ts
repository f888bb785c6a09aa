// Finds the values whose types show which resolvers the server has.
import type * as t from '@babel/types';
import type { ListedModule } from '../../../templates/migration.js';
import { nodesAt } from '../../typescript/parse-module.js';
import type { WrittenResolver } from '../resolver-index.js';
import { isCall, isFunction, plainKey } from '../source/syntax.js';
import type { Subject, UsingFile } from './subject.js';

export interface ResolverModule extends Omit<ListedModule, 'local'> {
  readonly file: UsingFile;
  /** The name that the file exports it under, which may be `default`, or else its top-level name. */
  readonly binding: string;
  readonly isExported: boolean;
}

/** An object whose keys are the names of types, and which reaches the server. */
export interface MapLiteral {
  readonly file: UsingFile;
  readonly node: t.Node;
  /** The nodes around it, the innermost first. */
  readonly ancestors: readonly t.Node[];
}

export function findMapLiterals({ coverage, files }: Subject): MapLiteral[] {
  const literals = new Map<t.Node, MapLiteral>();
  for (const { source, start } of new Set(
    coverage.written.resolvers.flatMap((one) => one.typeSpans),
  )) {
    const file = files.get(source.path ?? '');
    const nodes = file ? nodesAt(file.program, start) : [];
    const index = nodes.findIndex(({ type }) => type === 'ObjectExpression');
    const node = nodes[index];
    if (file && node) literals.set(node, { file, node, ancestors: nodes.slice(index + 1) });
  }
  return [...literals.values()];
}

/** The top-level binding that holds the map. Undefined if a statement uses it and keeps nothing. */
export function moduleOf({ file, ancestors }: MapLiteral): ResolverModule | undefined {
  let steps: ResolverModule['steps'][number][] = [];
  for (const node of ancestors) {
    const key = node.type === 'ObjectProperty' ? plainKey(node.key, node.computed) : undefined;
    if (key !== undefined) steps.unshift({ key });
    else if (node.type === 'ArrayExpression') steps.unshift('item');
    // A map under a key of a call's options, as for `makeExecutableSchema`, is not in its result.
    else if (isCall(node) && steps.some((step) => typeof step === 'object')) return undefined;
    else if (isCall(node)) steps = [];
    else if (isFunction(node)) steps = ['result'];
  }
  const { declarations, exports } = file.table;
  const isAround = (nodes: readonly t.Node[]): boolean =>
    nodes.some((one) => ancestors.includes(one));
  const local = [...declarations].find(([, nodes]) => isAround(nodes))?.[0];
  const isDefault = ancestors.some(({ type }) => type === 'ExportDefaultDeclaration');
  const exported = isDefault
    ? 'default'
    : local && exports.find((one) => one.local === local)?.name;
  const binding = exported ?? local;
  if (!binding || ancestors.some(({ type }) => type === 'ClassBody')) return undefined;
  return { file, binding, isExported: !!exported, steps, under: [] };
}

/** The binding that is nearest to one resolver, for where the type of its map does not show it. */
export function partOf(
  { typeName, key, access }: WrittenResolver,
  { files }: Subject,
): ResolverModule | undefined {
  const file = access && files.get(access.file);
  if (!file) return undefined;
  const { binding, isExported, keys } = access;
  const isInEntry = key !== undefined && keys.at(-1) === key;
  const steps = (isInEntry ? keys.slice(0, -1) : keys).map((one) => ({ key: one }));
  const under = isInEntry || key === undefined ? [typeName] : [typeName, key];
  return { file, binding, isExported, steps, under };
}

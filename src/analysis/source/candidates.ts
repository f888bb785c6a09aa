// Values that are resolvers by their type or by their looks, wherever they end up.
import type * as t from '@babel/types';
import type { GraphQLSchema } from 'graphql';
import { ensure } from '../../common/objects.js';
import type { DeclaredType } from './declared-type.js';
import { isDirectiveKey, isInSchema, isMapKey, mapOfType } from './read-map.js';
import type { LexicalScope } from './scope.js';
import { entriesOf, shapeOf, shapeWith } from './shapes.js';
import { countNodes, isCall, isFunction } from './syntax.js';
import { alternativesOf, spanOf, type ShapeEntry, type Shape, type Value } from './values.js';
import { rootTypes } from '../../core/schema/nodes.js';

export interface Candidate {
  readonly node: t.Node;
  readonly scope: LexicalScope;
  /** The name of its variable, or `default`. */
  readonly name?: string;
  readonly declared: DeclaredType | undefined;
  readonly value: () => Value;
  /** Whether it is a map only if it joins others, as `[ships, ports]` does. */
  readonly isJoin: boolean;
}

const HOOKS = ['guard', 'result', 'input'];

/** Gives the resolver map that a candidate amounts to, if it is one. */
export function createMapFinder(schema: GraphQLSchema): (one: Candidate) => Shape | undefined {
  const simplify = (name: string): string => name.replaceAll('_', '').toLowerCase();
  const types = new Map(Object.keys(schema.getTypeMap()).map((name) => [simplify(name), name]));
  const roots = rootTypes(schema);

  // The stem may start with a prefix of the config's, so its longest ending that is a type counts.
  function typeIn(stem: string): string | undefined {
    for (const { index } of stem.matchAll(/^.|[A-Z]|(?<=_)./g)) {
      const ending = stem.slice(index);
      const name = schema.getType(ending)?.name ?? types.get(simplify(ending));
      if (name) return name;
    }
    return undefined;
  }

  return ({ node, scope, name, declared, value }) => {
    const at = spanOf(node, scope);
    if (!declared) {
      if (!isObjectLike(value())) return undefined;
      const shape = shapeOf(value());
      const root = roots.find((type) => type && type.name === name);
      const map = root ? mapOfType(root.name, shape, at) : shape;
      return looksLikeMap(map, schema) ? map : undefined;
    }
    const ownType = typeIn(declared.stem);
    const [typeName, key] = ownType ? [ownType, ...declared.keys] : declared.keys;
    if (typeName !== undefined && key !== undefined) {
      return mapOfType(typeName, shapeWith([{ key, at, value }]), at);
    }
    const shape = shapeOf(value());
    const keys = [...shape.entries.keys()];
    // A name like `UserResolvers` is also given to a module's whole map.
    const isMap = keys.some((one) => isMapKey(schema, one));
    if (typeName === undefined) return isMap || declared.stem === '' ? shape : undefined;
    const hasField = keys.some((one) => isInSchema(schema, typeName, one));
    return isMap && !hasField ? shape : mapOfType(typeName, shape, at);
  };
}

function isObjectLike(value: Value): boolean {
  return alternativesOf(value).some(({ kind }) => /object|list|merged/.test(kind));
}

function looksLikeMap(map: Shape, schema: GraphQLSchema): boolean {
  return entriesOf(map).some((type) => {
    if (isDirectiveKey(schema, type.key))
      return HOOKS.some((hook) => shapeOf(type.value()).entries.has(hook));
    if (!schema.getType(type.key) || type.isIncidental) return false;
    return entriesOf(shapeOf(type.value())).some(
      (field) => isInSchema(schema, type.key, field.key) && looksLikeResolver(field),
    );
  });
}

function looksLikeResolver({ node, value }: ShapeEntry): boolean {
  return alternativesOf(value()).some((one) => {
    if (one.kind !== 'object') return one.kind === 'function';
    const { entries, gaps } = shapeOf(one);
    if (gaps.some(({ packageName }) => packageName === 'graphql-shield')) return false;
    if (entries.has('resolve') || entries.has('subscribe')) return true;
    return node !== undefined && isCall(node) && countNodes(node, isFunction) > 0;
  });
}

/** Gives a test of whether any code could use a candidate. In doubt, the test says yes. */
export function createUseTest(files: readonly string[]): (one: Candidate) => boolean {
  let importers: Map<string, string[]> | undefined;
  return ({ name, scope: { module, node: block, parent } }) => {
    if (name === undefined) return true;
    const { sources } = module;
    const exported = name === 'default' ? name : parent ? undefined : module.exportedAs.get(name);
    if (name !== 'default') {
      const isExport = (node: t.Node): boolean =>
        (node.type === 'ExportSpecifier' && node.local.name === name) ||
        (node.type === 'ExportDefaultDeclaration' && isName(node.declaration, name));
      if (countUses(block, name, isExport) > 1) return true;
    }
    if (exported === undefined) return false;

    if (!importers) {
      importers = new Map();
      for (const file of files)
        for (const path of sources.mayImport(file)) ensure(importers, path, () => []).push(file);
    }
    return (importers.get(module.path) ?? []).some((file) => {
      const isNamed = exported === 'default' || sources.textOf(file)?.includes(exported);
      return sources.importsOf(file, module.path).some((node) => isNamed || takesWholeModule(node));
    });
  };
}

function takesWholeModule(node: t.Node): boolean {
  if (node.type !== 'ImportDeclaration' && node.type !== 'ExportNamedDeclaration') return true;
  return node.specifiers.some(({ type }) => type.endsWith('NamespaceSpecifier'));
}

function isName(node: t.Node, name: string): boolean {
  return node.type === 'Identifier' && node.name === name;
}

function countUses(block: t.Node, name: string, isExport: (node: t.Node) => boolean): number {
  let inExports = 0;
  const all = countNodes(block, (node) => {
    if (isExport(node)) inExports += countNodes(node, (part) => isName(part, name));
    return isName(node, name);
  });
  return all - inExports;
}

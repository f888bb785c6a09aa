// One pass over a file, for the places where resolvers are handed to a server or may be written.
import type * as t from '@babel/types';
import type { GraphQLSchema } from 'graphql';
import type { Span } from '../../diagnostics/report.js';
import { calleeName, callsGenerated, callValue } from './calls.js';
import type { Candidate } from './candidates.js';
import { declaredType } from './declared-type.js';
import { evaluate, textsOf } from './evaluate.js';
import { isMapKey } from './read-map.js';
import { lookUp, walk, type LexicalScope } from './scope.js';
import { itemsOf, memberOf, shapeOf } from './shapes.js';
import { annotationOf, isCall, isMember, plainKey, unwrap, type CallNode } from './syntax.js';
import { merged, objectWith, spanOf, type Value } from './values.js';

/** What is handed to a server. It is evaluated only when every file's changes are known. */
export interface ServerArgument {
  readonly at: Span;
  readonly value: () => Value;
  /** A `part` may or may not reach a server. An `other` has the keys of a map, and is none. */
  readonly role:
    | 'resolvers'
    | 'part'
    | 'module'
    | 'other'
    | 'schemas'
    | 'loaders'
    | 'rootValue'
    | 'fieldResolver';
}

export interface FileScan {
  readonly serverArguments: ServerArgument[];
  readonly candidates: Candidate[];
  /** Calls that give a schema its resolvers in a way that is not read. */
  readonly builders: { readonly at: Span; readonly name: string }[];
  readonly tags: { readonly at: Span; readonly texts: () => string[] | undefined }[];
  inheritsFromInterfaces: boolean;
}

const TAKES_OPTIONS =
  /^(ApolloServer|makeExecutableSchema|addResolversToSchema|mergeSchemas|build(Subgraph|Federated)Schema|createSchema|createModule)$/;
const BUILDERS = /^(stitchSchemas|wrapSchema|ApolloGateway|createRemote\w*Schema)$/;
/** Their `resolvers` option is a client's, or says what to measure. */
const OTHER_RESOLVERS = /cacheExchange|ApolloClient|Telemetry|Prometheus|Sentry|Tracing/;
/** They take maps of mocks, rules or middleware. */
const TAKES_OTHER_MAPS = /^(addMocksToSchema|mockServer|createMockStore|shield|applyMiddleware)$/;
const DECORATORS = /^(Resolver|ResolveField|FieldResolver)$/;
const NO_RESOLVERS = /mock|shield|permission|typePolicies|InMemoryCache|cacheExchange|middleware/i;

export function scanFile(top: LexicalScope, schema: GraphQLSchema, scan: FileScan): void {
  // Object literals that are known to be something else, or that a named candidate stands for.
  const claimed = new Set<t.Node>();
  const { module } = top;
  const addNamed = (name: string, init: t.Node, scope: LexicalScope, type?: t.TSType): void => {
    const isExport = name === 'default';
    const binding = isExport ? (module.exports.get(name) ?? module.commonJs) : lookUp(name, scope);
    const node = unwrap(init);
    const declared = declaredType(type, scope) ?? declaredType(assertedType(init), scope);
    for (let part = init; !claimed.has(part); part = innerOf(part)) claimed.add(part);
    if (!binding || (!declared && NO_RESOLVERS.test(name) && !/^(?!.*mock).*resolver/i.test(name)))
      return;
    const isJoin = !scope.parent && /^(Object|Array|Call|Conditional)Expression$/.test(node.type);
    const isMap = hasTypeKey(node, schema);
    if (declared || isJoin || isMap) {
      const { value } = binding;
      scan.candidates.push({ node: binding.node, scope, name, declared, value, isJoin: !isMap });
    }
  };

  walk(top.node, top, (node, scope) => {
    if (isCall(node)) {
      scanCall(node, scope, scan);
      const name = calleeName(node.callee, scope) ?? '';
      if (NO_RESOLVERS.test(name) && evaluate(node.callee, scope).kind !== 'function') {
        for (const arg of node.arguments) claimed.add(arg);
      }
    } else if (node.type === 'VariableDeclarator' && node.id.type === 'Identifier' && node.init) {
      addNamed(node.id.name, node.init, scope, annotationOf(node.id.typeAnnotation));
    } else if (node.type === 'ExportDefaultDeclaration' && node.declaration.type !== 'Identifier') {
      addNamed('default', node.declaration, scope);
    } else if (node.type === 'Decorator' && isCall(node.expression)) {
      const name = calleeName(node.expression.callee, scope) ?? '';
      if (DECORATORS.test(name)) scan.builders.push({ at: spanOf(node, scope), name: `@${name}` });
    } else if (node.type === 'ObjectExpression') {
      for (const property of node.properties) {
        if (property.type === 'SpreadElement') continue;
        const key = plainKey(property.key, property.computed) ?? '';
        const value = property.type === 'ObjectProperty' ? property.value : property;
        if (NO_RESOLVERS.test(key)) claimed.add(value);
        scanProperty(key, value, scope, scan);
      }
    } else if (node.type === 'ClassProperty' && node.value) {
      scanProperty(plainKey(node.key, node.computed), node.value, scope, scan);
    } else if (node.type === 'ClassMethod') {
      scanProperty(plainKey(node.key, node.computed), node, scope, scan);
    } else if (node.type === 'AssignmentExpression' && isMember(node.left)) {
      scanProperty(plainKey(node.left.property, node.left.computed), node.right, scope, scan);
    }

    const declared = declaredType(assertedType(node), scope);
    if ((declared || hasTypeKey(node, schema)) && !claimed.has(node)) {
      const value = (): Value => evaluate(node, scope);
      scan.candidates.push({ node, scope, declared, value, isJoin: false });
    }
    return true;
  });
}

function innerOf(node: t.Node): t.Node {
  const isAssertion = node.type === 'TSSatisfiesExpression' || node.type === 'TSAsExpression';
  return isAssertion ? node.expression : node;
}

function assertedType(node: t.Node): t.TSType | undefined {
  const isAssertion = node.type === 'TSSatisfiesExpression' || node.type === 'TSAsExpression';
  return isAssertion ? node.typeAnnotation : undefined;
}

function hasTypeKey(node: t.Node, schema: GraphQLSchema): boolean {
  if (node.type !== 'ObjectExpression') return false;
  return node.properties.some(
    (one) =>
      one.type === 'ObjectProperty' && isMapKey(schema, plainKey(one.key, one.computed) ?? ''),
  );
}

function scanProperty(
  key: string | undefined,
  node: t.Node,
  scope: LexicalScope,
  scan: FileScan,
): void {
  if (key === '__typename' || key === 'typeResolver') {
    const texts = (): string[] | undefined =>
      key === '__typename' ? textsOf(evaluate(node, scope)) : undefined;
    scan.tags.push({ at: spanOf(node, scope), texts });
  } else if (key === 'inheritResolversFromInterfaces') {
    scan.inheritsFromInterfaces ||= node.type !== 'BooleanLiteral' || node.value;
  }
}

function scanCall(
  node: CallNode,
  scope: LexicalScope,
  { serverArguments, builders }: FileScan,
): void {
  const name = calleeName(node.callee, scope) ?? '';
  const at = spanOf(node.callee, scope);
  const [first] = node.arguments;
  if (BUILDERS.test(name)) builders.push({ at, name });
  if (!first || OTHER_RESOLVERS.test(name)) return;
  const add = (role: ServerArgument['role'], value: () => Value, place = at): void => {
    serverArguments.push({ at: place, role, value });
  };
  const option = (key: string): Value => memberOf(evaluate(first, scope), key);
  if (TAKES_OTHER_MAPS.test(name)) {
    const maps = name === 'applyMiddleware' ? node.arguments.slice(1) : node.arguments;
    for (const map of maps) add('other', () => evaluate(map, scope));
    for (const key of ['mocks', 'resolvers'])
      add('other', () => resultOf(option(key), node, scope));
    return;
  }
  if (name === 'mergeResolvers' || callsGenerated(node, scope)) {
    add(name === 'mergeResolvers' ? 'part' : 'resolvers', () => evaluate(node, scope));
    return;
  }
  if (name === 'createApplication') add('resolvers', () => option('modules'));
  if (name === 'mergeSchemas') add('schemas', () => option('schemas'));
  if (name === 'defineLoaders' || name === 'defineResolvers') {
    add(name === 'defineLoaders' ? 'loaders' : 'resolvers', () => evaluate(first, scope));
  }

  const isBuilder = TAKES_OPTIONS.test(name);
  // This searches the whole file, so it must not run for every call.
  const isMercurius = (): boolean => scope.module.source.body.includes('mercurius');
  const isOwn = (): boolean => /function|class/.test(evaluate(node.callee, scope).kind);
  const roleOf = (): ServerArgument['role'] =>
    name === 'createModule' ? 'module' : isOwn() ? 'part' : 'resolvers';
  const isRead = isBuilder && !isOwn();
  if (isRead) add(roleOf(), () => resolversIn(evaluate(first, scope), name));

  const visit = (argument: t.Node | null, isNested: boolean): void => {
    const options = argument && unwrap(argument);
    if (options?.type === 'ArrayExpression')
      for (const one of options.elements) visit(one, isNested);
    if (options?.type !== 'ObjectExpression') return;
    for (const property of options.properties) {
      if (property.type === 'SpreadElement') continue;
      const key = plainKey(property.key, property.computed);
      const written = property.type === 'ObjectProperty' ? property.value : property;
      if (written.type === 'BooleanLiteral') continue;
      const [value, place] = [() => evaluate(written, scope), spanOf(property.key, scope)];
      if (key === 'resolvers') {
        if (!isRead || isNested) add(roleOf(), value, place);
      } else if (
        key === 'rootValue' ||
        key === 'fieldResolver' ||
        (key === 'loaders' && isMercurius())
      )
        add(key, value, place);
      else if (key === 'schema' || key === 'modules') visit(written, true);
    }
  };
  for (const argument of node.arguments) visit(argument, false);
}

/** Options that were not followed matter only if the rest do not say where the resolvers are. */
function resolversIn(options: Value, builder: string): Value {
  const maps = itemsOf(options).map((one) => {
    const shape = shapeOf(one);
    // Apollo Server takes a schema or a gateway instead of resolvers, never beside them.
    const keys = builder === 'ApolloServer' ? ['resolvers', 'schema', 'gateway'] : ['resolvers'];
    const isSettled = keys.some((key) => shape.entries.has(key));
    return memberOf(isSettled ? objectWith({ ...shape, gaps: [] }) : one, 'resolvers');
  });
  return merged(maps);
}

function resultOf(value: Value, node: t.Node, scope: LexicalScope): Value {
  return value.kind === 'function' ? callValue(value, [], node, scope) : value;
}

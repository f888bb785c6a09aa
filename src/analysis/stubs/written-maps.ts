// The object literals that a server's resolvers are written in.
import type * as t from '@babel/types';
import { ensure } from '../../common/objects.js';
import type { Span } from '../../diagnostics/report.js';
import { tryReadText } from '../../host/disk.js';
import { rangeOf } from '../../typescript/code-style.js';
import { nodesAt, stringValue, visitNodes } from '../../typescript/parse-module.js';
import type { Project } from '../../typescript/project.js';
import type { Server } from '../../workspace/servers/server.js';
import { GeneratedUses, type GeneratedUse } from '../generated-uses.js';
import type { ResolverIndex, WrittenResolver } from '../resolver-index.js';
import { annotationOf, isCall, unwrap } from '../source/syntax.js';
import { keyOf, ObjectLiterals, type ObjectLiteral } from './object-literals.js';

/** An object whose keys are the names of types. */
export interface WrittenMap extends ObjectLiteral {
  /** The SDL files that its `ResolversFor` names. It can hold no other file's resolvers. */
  readonly sdlFiles: readonly string[] | undefined;
  /** Whether it is declared as `Resolvers`, and so must hold every resolver. */
  readonly isWhole: boolean;
}

/** An object whose keys are the names of fields. */
export interface WrittenEntry extends ObjectLiteral {
  readonly resolvers: WrittenResolver[];
}

export interface WrittenMaps {
  /** Those that are seen to hold a resolver of the server come first. */
  readonly maps: readonly WrittenMap[];
  readonly entries: ReadonlyMap<t.Node, WrittenEntry>;
  /** For an object, the maps that spread it. */
  readonly spreadInto: ReadonlyMap<t.Node, readonly WrittenMap[]>;
  readonly literals: ObjectLiterals;
}

const MAY_DECLARE_MAP = /Resolver|createSchema/;
const MAP_TYPE = /^(Resolvers|ResolversFor|ResolverModule)_*$/;
const BUILDER = /^create(Schema|Resolvers)_*$/;
const TEST_FILE = /\.(test|spec|mock)\.\w+$|[\\/]__(tests|mocks)__[\\/]/;

export function findWrittenMaps(
  server: Server,
  project: Project,
  written: ResolverIndex,
): WrittenMaps {
  const uses = new GeneratedUses(project, server.generatedPaths);
  const literals = new ObjectLiterals(project, (path) => uses.fileAt(path));
  const objectWithKey = ({ source, start }: Span, key: string): ObjectLiteral | undefined => {
    const file = uses.fileAt(source.path ?? '');
    const offset = start - Number(source.body.startsWith('\uFEFF'));
    const [, member, node] = file ? nodesAt(file.program, offset) : [];
    const isKey = member && keyOf(member) === key && node?.type === 'ObjectExpression';
    return file && isKey ? { file, node } : undefined;
  };

  const maps = new Map<t.Node, WrittenMap>();
  const addMap = (object: ObjectLiteral | undefined, types: readonly NamedType[] = []): void => {
    if (!object) return;
    const known = maps.get(object.node);
    const all = [...types, ...typesOver(object)];
    const perFile = all.find(({ name }) => /^ResolversFor_*$/.test(name));
    const sdlFiles = perFile ? filesNamedBy(perFile.node) : known?.sdlFiles;
    const isWhole = !!known?.isWhole || all.some(({ name }) => /^Resolvers_*$/.test(name));
    maps.set(object.node, { ...object, sdlFiles, isWhole });
  };

  const entries = new Map<t.Node, WrittenEntry>();
  const seen = new Set<Span>();
  for (const resolver of written.resolvers) {
    const { typeName, key, at, typeSpans } = resolver;
    for (const span of typeSpans)
      if (!seen.has(span) && seen.add(span)) addMap(objectWithKey(span, typeName));
    const entry = key === undefined ? undefined : objectWithKey(at, key);
    if (entry)
      ensure(entries, entry.node, () => ({ ...entry, resolvers: [] })).resolvers.push(resolver);
  }

  // A map that is empty, or that no server has yet, is known by its type or by where it is passed.
  for (const path of project.files) {
    if (TEST_FILE.test(path) || !MAY_DECLARE_MAP.test(tryReadText(path) ?? '')) continue;
    for (const use of uses.in(path)) {
      const file = uses.fileAt(path);
      const [parent] = use.ancestors;
      const types = parent?.type === 'TSTypeReference' ? [{ name: use.name, node: parent }] : [];
      for (const node of mapsAt(use)) addMap(file && literals.behind({ file, node }), types);
    }
  }

  const spreadInto = new Map<t.Node, WrittenMap[]>();
  for (const map of maps.values())
    for (const part of literals.spreadBy(map)) ensure(spreadInto, part, () => []).push(map);
  // A part of one SDL file's module is reached through that module, and is no place for other files.
  const isModulePart = ({ node, sdlFiles }: WrittenMap): boolean =>
    !sdlFiles && !!spreadInto.get(node)?.some((whole) => whole.sdlFiles);
  return {
    maps: [...maps.values()].filter((map) => !isModulePart(map)),
    entries,
    spreadInto,
    literals,
  };
}

/** Whether the object's type lists its keys, so that one more would not compile. */
export function isClosed(object: ObjectLiteral): boolean {
  return (
    typesOver(object).some(({ name }) => name === 'Pick') ||
    declaredTypesOf(object).some(({ type }) => type === 'TSTypeLiteral')
  );
}

/** The values that a use of a generated name shows to be maps. */
function mapsAt({ name, ancestors }: GeneratedUse): t.Node[] {
  const [parent, above, , declarator] = ancestors;
  if (BUILDER.test(name) && parent && isCall(parent)) {
    const given = parent.arguments[0] && unwrap(parent.arguments[0]);
    const parts = given?.type === 'ArrayExpression' ? given.elements : [given];
    return parts.flatMap((part) => part ?? []);
  }
  if (!MAP_TYPE.test(name) || parent?.type !== 'TSTypeReference') return [];
  if (above?.type === 'TSSatisfiesExpression' || above?.type === 'TSAsExpression') return [above];
  return above?.type === 'TSTypeAnnotation' && declarator?.type === 'VariableDeclarator'
    ? [declarator]
    : [];
}

interface NamedType {
  /** As its module exports it. */
  readonly name: string;
  readonly node: t.TSTypeReference;
}

function typesOver(object: ObjectLiteral): NamedType[] {
  return declaredTypesOf(object).flatMap((node) => {
    if (node.type !== 'TSTypeReference') return [];
    const { name } = node.typeName.type === 'Identifier' ? node.typeName : node.typeName.right;
    return { name: object.file.table.imports.get(name)?.name ?? name, node };
  });
}

/** What follows `satisfies` or `as`, and the annotation of the variable that holds the object. */
function declaredTypesOf({ file, node }: ObjectLiteral): t.Node[] {
  return nodesAt(file.program, rangeOf(node).start).flatMap((around): t.Node | [] => {
    if (around.type === 'TSSatisfiesExpression' || around.type === 'TSAsExpression')
      return unwrap(around) === node ? around.typeAnnotation : [];
    if (around.type !== 'VariableDeclarator' || around.id.type !== 'Identifier') return [];
    const isHeld = around.init && unwrap(around.init) === node;
    return (isHeld ? annotationOf(around.id.typeAnnotation) : undefined) ?? [];
  });
}

/** The SDL files in the argument of a `ResolversFor`. */
export function filesNamedBy({ typeParameters }: t.TSTypeReference): string[] {
  const files: string[] = [];
  if (typeParameters)
    visitNodes(typeParameters, (part) => {
      const file = stringValue(part);
      if (file !== undefined) files.push(file.replace(/^\.\//, ''));
    });
  return files;
}

// Reads source files on demand, and follows what they import from one another.
import type * as t from '@babel/types';
import type { SourceText } from '../../diagnostics/report.js';
import { displayPath, isDeclarationFile } from '../../host/paths.js';
import type { Project } from '../../typescript/project.js';
import { tryReadWithoutBom } from '../../host/disk.js';
import { ensure } from '../../common/objects.js';
import { moduleTable, type Import } from '../../typescript/module-table.js';
import {
  moduleRequests,
  possibleRequests,
  type ModuleRequest,
} from '../../typescript/module-requests.js';
import { recordChanges, type Change } from './changes.js';
import { lookUp, type Binding, type LexicalScope } from './scope.js';
import { memberOf, shapeOf, shapeWith, spreadShapes, withoutKeys } from './shapes.js';
import { lazyObject, lazyValue, opaque, spanOf, type Shape, type Value } from './values.js';
import { evaluate } from './evaluate.js';

export interface SourceModule {
  readonly path: string;
  readonly source: SourceText;
  readonly sources: SourceFiles;
  readonly imports: Map<string, Binding>;
  readonly exports: Map<string, Binding>;
  /** By top-level name. */
  readonly exportedAs: Map<string, string>;
  readonly exportsAll: t.StringLiteral[];
  /** An alias has its type, and an interface has none. */
  readonly localTypes: Map<string, t.TSType | undefined>;
  /** What is assigned to `module.exports`. */
  commonJs?: Binding;
  namespace?: Value;
}

export interface SourceFiles {
  readonly project: Project;
  readonly generatedPaths: ReadonlySet<string>;
  /** By the identifier that declares what is changed. */
  readonly changes: Map<t.Node, Change[]>;
  /** The files that are the server's own code. */
  ownFiles: readonly string[];
  /** How often each function has been followed into itself. */
  readonly recursions: Map<t.Node, number>;
  textOf(path: string): string | undefined;
  /** The files that a file may import, found without parsing it. `importsOf` has the last word. */
  mayImport(importer: string): string[];
  /** The statements and calls by which one file imports another. */
  importsOf(importer: string, imported: string): t.Node[];
  /** The top-level scope of a file. Undefined if it cannot be read or parsed. */
  load(path: string): LexicalScope | undefined;
}

export function createSources(project: Project, generatedPaths: ReadonlySet<string>): SourceFiles {
  const texts = new Map<string, string | undefined>();
  const requests = new Map<string, ModuleRequest[]>();
  const scopes = new Map<string, LexicalScope | undefined>();

  const unrecorded: LexicalScope[] = [];

  function textOf(path: string): string | undefined {
    if (!texts.has(path)) texts.set(path, tryReadWithoutBom(path));
    return texts.get(path);
  }

  function load(path: string): LexicalScope | undefined {
    if (scopes.has(path)) return scopes.get(path);
    scopes.set(path, undefined);
    const body = isDeclarationFile(path) ? undefined : textOf(path);
    const program = body === undefined ? undefined : project.parse(path, body);
    if (body === undefined || !program) return undefined;
    const module: SourceModule = {
      path,
      source: { name: displayPath(path), path, body },
      sources,
      imports: new Map(),
      exports: new Map(),
      exportedAs: new Map(),
      exportsAll: [],
      localTypes: new Map(),
    };
    const scope: LexicalScope = { module, node: program, calls: [] };
    scopes.set(path, scope);
    declareModule(program, scope);
    // To record a change loads the file that it is made to, so files wait their turn and do not nest.
    if (unrecorded.push(scope) === 1) {
      for (const next of unrecorded) recordChanges(next);
      unrecorded.length = 0;
    }
    return scope;
  }

  function mayImport(importer: string): string[] {
    return possibleRequests(textOf(importer) ?? '').flatMap(
      ({ specifier }) => project.resolve(specifier, importer) ?? [],
    );
  }

  function importsOf(importer: string, imported: string): t.Node[] {
    return ensure(requests, importer, () => moduleRequests(importer, textOf(importer) ?? ''))
      .filter(({ specifier }) => project.resolve(specifier, importer) === imported)
      .map(({ node }) => node);
  }

  const sources: SourceFiles = {
    project,
    generatedPaths,
    changes: new Map(),
    ownFiles: [],
    recursions: new Map(),
    textOf,
    mayImport,
    importsOf,
    load,
  };
  return sources;
}

function resolveImport(from: string, { sources, path }: SourceModule): string | undefined {
  return sources.project.resolve(from, path);
}

export function isPackage(from: string, module: SourceModule): boolean {
  return !from.startsWith('.') && resolveImport(from, module) === undefined;
}

function loadImported(from: string, module: SourceModule): LexicalScope | undefined {
  const path = resolveImport(from, module);
  return path === undefined ? undefined : module.sources.load(path);
}

/** With the name `require`, what that function returns. */
export function importedValue(
  { from, name }: Omit<Import, 'node'>,
  node: t.Node,
  scope: LexicalScope,
): Value {
  const target = loadImported(from, scope.module);
  const isWhole = name === '*' || name === 'require';
  if (!target) {
    return isPackage(from, scope.module)
      ? opaque(node, scope, `This comes from the package "${from}".`, {
          packageName: from,
          path: isWhole ? [] : [name],
        })
      : opaque(node, scope, `The source of "${from}" could not be read.`);
  }
  const { commonJs, exports } = target.module;
  if (isWhole || (name === 'default' && commonJs)) {
    return commonJs && exports.size === 0 ? commonJs.value() : namespaceOf(target);
  }
  const value = exports.get(name)?.value() ?? memberOf(namespaceOf(target), name);
  if (value.kind !== 'nothing' || exports.has(name)) return value;
  if (name === 'default') return namespaceOf(target);
  return opaque(node, scope, `No value "${name}" was found in "${from}".`);
}

function namespaceOf(scope: LexicalScope): Value {
  return (scope.module.namespace ??= lazyObject(scope.node, scope, () => {
    // Barrels may overlap and form cycles, so each is visited once. The nearest export of a name wins.
    const barrels = new Set([scope]);
    const parts: Shape[] = [];
    for (const barrel of barrels) {
      const own = ownExportsOf(barrel);
      parts.push(barrel === scope ? own : withoutKeys(own, ['default']));
      for (const source of barrel.module.exportsAll) {
        const next = loadImported(source.value, barrel.module);
        if (next) barrels.add(next);
        else parts.push(shapeOf(importedValue({ from: source.value, name: '*' }, source, barrel)));
      }
    }
    return spreadShapes(parts.reverse(), parts);
  }));
}

function ownExportsOf(scope: LexicalScope): Shape {
  const { exports, commonJs, path } = scope.module;
  const own = [...exports].map(([key, { node, value }]) => ({
    key,
    at: spanOf(node, scope),
    value,
    access: { file: path, binding: key, isExported: true, keys: [] },
  }));
  return spreadShapes([...(commonJs ? [shapeOf(commonJs.value())] : []), shapeWith(own)]);
}

/** Follows imports to the declaration, or to the import of a package or of generated code. */
export function originOf(start: Binding): Binding {
  const chain = new Set([start]);
  let last = start;
  for (const binding of chain) {
    last = binding;
    const { imported, scope } = binding;
    if (!imported || isGeneratedImport(binding)) break;
    const next = loadImported(imported.from, scope.module)?.module.exports.get(imported.name);
    if (next) chain.add(next);
  }
  return last;
}

/** A relative import of nothing counts too: the output may not have been generated yet. */
export function isGeneratedImport({ imported, scope: { module } }: Binding): boolean {
  if (!imported) return false;
  const path = resolveImport(imported.from, module);
  return path ? module.sources.generatedPaths.has(path) : imported.from.startsWith('.');
}

/** Gives each import and export of a file its value. */
function declareModule(program: t.Program, scope: LexicalScope): void {
  const { module } = scope;
  const { imports, declarations, exports, exportsAll, commonJs } = moduleTable(program);
  for (const [name, imported] of imports) module.imports.set(name, importBinding(imported, scope));
  for (const [name, nodes] of declarations) {
    for (const node of nodes) {
      if (node.type === 'TSTypeAliasDeclaration') module.localTypes.set(name, node.typeAnnotation);
      if (node.type === 'TSInterfaceDeclaration') module.localTypes.set(name, undefined);
    }
  }
  for (const { name, node, local, imported, definitions, isTypeOnly } of exports) {
    if (isTypeOnly) continue;
    if (local !== undefined) {
      const binding = lookUp(local, scope);
      if (!binding) continue;
      module.exports.set(name, binding);
      module.exportedAs.set(local, name);
    } else if (imported) {
      module.exports.set(name, importBinding(imported, scope));
    } else {
      const [value = node] = definitions;
      // Only `export default` gives the compiler a name for the value. A CommonJS export does not.
      const binding = expressionBinding(value, scope, value === node ? name : undefined);
      module.exports.set(name, { ...binding, node });
    }
  }
  for (const all of exportsAll) if (all.exportKind !== 'type') module.exportsAll.push(all.source);
  if (commonJs) module.commonJs = expressionBinding(commonJs, scope);
}

function importBinding(imported: Import, scope: LexicalScope): Binding {
  const { node } = imported;
  const value = lazyValue(node, scope, () => importedValue(imported, node, scope));
  return { node, scope, value, imported };
}

function expressionBinding(node: t.Node, scope: LexicalScope, binding?: string): Binding {
  const file = scope.module.path;
  const access = binding ? { file, binding, isExported: true, keys: [] } : undefined;
  const value = lazyValue(node, scope, () => evaluate(node, scope, access));
  return { node, scope, value, init: node };
}

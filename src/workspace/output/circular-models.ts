// A loose type's name means its shape, and a strict type's means its model. So a model that is
// written over that name, as `Omit<Ship, 'crew'>` is, refers to itself once the type is strict.
import { basename, dirname, resolve } from 'node:path';
import type * as t from '@babel/types';
import { ensure } from '../../common/objects.js';
import type { ImportedModel } from '../../core/generate.js';
import { memoized } from '../../core/schema/members.js';
import { PieceCache } from '../../core/schema/pieces.js';
import type { Report, SourceText } from '../../diagnostics/report.js';
import { readBytes } from '../../host/disk.js';
import { displayPath } from '../../host/paths.js';
import { moduleTable, type ModuleTable } from '../../typescript/module-table.js';
import { tryParseModule, visitNodes } from '../../typescript/parse-module.js';
import { ModuleResolver } from '../../typescript/resolve-module.js';
import { isPath, specifierOf } from '../../typescript/specifiers.js';

interface ModelModule {
  readonly source: SourceText;
  readonly table: ModuleTable;
  readonly isOutput: (specifier: string) => boolean;
}

/** By path, the last parse of each module. A later run with the same cache takes it if it still holds. */
const parsedUnder = memoized<
  PieceCache,
  Map<string, { body: string; table: ModuleTable | undefined }>
>(() => new Map());

/** Warns of each such model that is declared in the module from which the output imports it. */
export function checkCircularModels(
  models: readonly ImportedModel[],
  outputPath: string,
  report: Report,
  cache: PieceCache = new PieceCache(),
): void {
  const resolver = new ModuleResolver();
  const modules = new Map<string, ModelModule | undefined>();
  for (const { typeName, generatedName, module, exported } of models) {
    const read = ensure(modules, module, () => readModule(module, outputPath, resolver, cache));
    const use = read && findUse(read, exported, generatedName);
    if (!use) continue;
    const message = `${exported} is built on the generated ${generatedName}, which means ${exported} itself while ${typeName} is strict.`;
    report.add('model-circular', message, {
      at: { source: read.source, start: use.start ?? 0, end: use.end ?? 0 },
      fix: `Declare ${exported}<Shape> with Shape in the place of ${generatedName}, and map ${typeName} to '${module}#${exported}<{T}>'. Or list ${typeName} under \`loose\`.`,
    });
  }
}

/** Undefined if the module cannot import the output. One that cannot be read is left to the compiler. */
function readModule(
  module: string,
  outputPath: string,
  resolver: ModuleResolver,
  cache: PieceCache,
): ModelModule | undefined {
  const path = resolver.resolve(module, outputPath);
  if (!path || resolver.isInPackage(path)) return undefined;
  let body: string;
  try {
    body = readBytes(path).toString();
  } catch {
    return undefined;
  }
  const [stem = ''] = basename(outputPath).split('.');
  const name = stem === 'index' ? basename(dirname(outputPath)) : stem;
  const mayImport = new RegExp(`from\\s*['"][^'"]*${name.replace(/\W/g, '\\$&')}`).test(body);
  if (!mayImport) return undefined;
  const parsed = parsedUnder(cache);
  if (parsed.get(path)?.body !== body) {
    const program = tryParseModule(path, body);
    parsed.set(path, { body, table: program && moduleTable(program) });
  }
  const table = parsed.get(path)?.table;
  if (!table) return undefined;

  const folder = dirname(path);
  // The output is not there before the first run, so a path is compared and not resolved.
  const isOutput = (specifier: string): boolean =>
    resolver.resolve(specifier, path) === outputPath ||
    (isPath(specifier) &&
      [specifier, `${specifier}.js`].some(
        (one) => specifierOf(resolve(folder, one), folder) === specifierOf(outputPath, folder),
      ));
  return { source: { name: displayPath(path), path, body }, table, isOutput };
}

/** Where the export names the generated type, directly or through the module's other declarations. */
function findUse(
  { table, isOutput }: ModelModule,
  exported: string,
  generatedName: string,
): t.Node | undefined {
  const reached = new Set(
    table.exports.filter(({ name }) => name === exported).flatMap((one) => one.definitions),
  );
  for (const declaration of reached) {
    for (const reference of eagerReferences(declaration)) {
      const isQualified = reference.type === 'TSQualifiedName';
      const head = isQualified ? reference.left : reference;
      if (head.type !== 'Identifier') continue;
      const imported = table.imports.get(head.name);
      const name = isQualified && imported?.name === '*' ? reference.right.name : imported?.name;
      if (imported && name === generatedName && isOutput(imported.from)) return reference;
      for (const other of table.declarations.get(head.name) ?? []) reached.add(other);
    }
  }
  return undefined;
}

/** The types that a declaration names outside its members. A member may refer to the model. */
function eagerReferences(declaration: t.Node): t.Node[] {
  if (!/^TS(TypeAlias|Interface)Declaration$/.test(declaration.type)) return [];
  const references = new Set<t.Node>();
  const bodies: t.Node[] = [];
  const referencesIn = (root: t.Node, take: (reference: t.Node) => void): void =>
    visitNodes(root, (node) => {
      if (node.type === 'TSTypeReference') take(node.typeName);
      else if (node.type === 'TSExpressionWithTypeArguments') take(node.expression);
    });
  referencesIn(declaration, (reference) => references.add(reference));
  visitNodes(declaration, (node) => {
    if (node.type === 'TSTypeLiteral' || node.type === 'TSInterfaceBody') bodies.push(node);
  });
  for (const body of bodies) referencesIn(body, (reference) => references.delete(reference));
  return [...references];
}

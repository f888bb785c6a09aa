// One rename as it is being planned: what it renames, and the edits and doubts found so far.
import type * as t from '@babel/types';
import { isInterfaceType, isObjectType, type GraphQLSchema } from 'graphql';
import { sep } from 'node:path';
import { Rules } from '../../core/model/rules.js';
import type { TextEdit } from '../../diagnostics/edits.js';
import type { Span } from '../../diagnostics/report.js';
import { absolutePath } from '../../host/disk.js';
import { displayPath, isInside } from '../../host/paths.js';
import type { Project } from '../../typescript/project.js';
import type { Server } from '../../workspace/servers/server.js';
import type { Workspace } from '../../workspace/workspace.js';
import { GeneratedUses, type CodeFile } from '../generated-uses.js';
import type { SdlIndex, SdlSymbol } from '../navigation/sdl-index.js';
import type { ResolverIndex } from '../resolver-index.js';

export interface RenameContext {
  readonly workspace: Workspace;
  readonly server: Server;
  readonly project: Project;
  readonly written: ResolverIndex;
  readonly index: SdlIndex;
}

/** Something that may have to change with the name, and that no edit changes. */
export interface Doubt {
  message: string;
  span: Span | undefined;
}

export class Renaming {
  readonly context: RenameContext;
  readonly rules: Rules;
  readonly uses: GeneratedUses;
  readonly oldName: string;
  readonly newName: string;
  readonly isField: boolean;
  /** The type that is renamed, or each type whose field is. */
  readonly typeNames: readonly string[];
  readonly #edits = new Map<string, TextEdit>();
  readonly #doubts = new Map<string, Doubt>();

  constructor(symbol: SdlSymbol, newName: string, context: RenameContext) {
    const { schema, settings, generatedPaths } = context.server;
    this.context = context;
    this.rules = new Rules(schema, settings, false);
    this.uses = new GeneratedUses(context.project, generatedPaths);
    this.oldName = symbol.name;
    this.newName = newName;
    this.isField = symbol.kind === 'field';
    this.typeNames =
      symbol.kind === 'field'
        ? typesSharing(schema.graphql, symbol.typeName, symbol.name)
        : [symbol.name];
  }

  get symbols(): SdlSymbol[] {
    const name = this.oldName;
    return this.typeNames.map((typeName) =>
      this.isField ? { kind: 'field', typeName, name } : { kind: 'type', name },
    );
  }

  get edits(): TextEdit[] {
    return [...this.#edits.values()];
  }

  get doubts(): Doubt[] {
    return [...this.#doubts.values()];
  }

  /** Whether the rename changes this type's name, or with `fieldName` this field's. */
  renames(typeName: string, fieldName: string | undefined): boolean {
    return this.typeNames.includes(typeName) && (!this.isField || fieldName === this.oldName);
  }

  /** A text that starts with `Type`, `Type.field` or `!Type`, as it is after the rename. */
  respell(text: string): string {
    return text.replace(
      /^(!?)(\w+)(?:\.(\w+))?(?=$|#|\.\*)/,
      (whole, not: string, typeName: string, fieldName: string | undefined) => {
        if (!this.renames(typeName, fieldName)) return whole;
        if (this.isField) return `${not}${typeName}.${this.newName}`;
        return not + this.newName + (fieldName ? `.${fieldName}` : '');
      },
    );
  }

  /** Takes the place of an earlier edit that starts there. */
  edit(given: Span, newText: string): void {
    const span = withPath(given);
    const path = span.source.path ?? '';
    if (this.isGenerated(path)) return;
    if (isEditable(given)) this.#edits.set(spanKey(span), { span, newText });
    else this.doubt(`${given.source.name} uses ${this.oldName}, but cannot be edited.`);
  }

  doubt(message: string, given?: Span): void {
    const span = given && withPath(given);
    if (span && this.isGenerated(span.source.path ?? '')) return;
    this.#doubts.set(span ? spanKey(span) : message, { message, span });
  }

  isEdited(span: Span): boolean {
    return this.#edits.has(spanKey(span));
  }

  isDoubted(span: Span): boolean {
    return this.#doubts.has(spanKey(span));
  }

  /** Other outputs count too, such as a client's, which have the schema's names in them. */
  isGenerated(path: string): boolean {
    const { server, workspace } = this.context;
    if (server.generatedPaths.includes(path) || /\.generated\.[cm]?[jt]sx?$/.test(path))
      return true;
    return workspace.outputs.some(
      ({ outputPath, preset }) =>
        path === outputPath || (preset === 'client' && isInside(path, outputPath)),
    );
  }
}

export function isEditable({ source }: Span): boolean {
  return !source.isDerived && !pathOf(source).split(sep).includes('node_modules');
}

export function pathOf(source: Span['source']): string {
  return source.path ?? absolutePath(source.name);
}

/** Equal for two spans that start at the same place of the same file. */
export function spanKey({ source, start }: Span): string {
  return `${start}:${pathOf(source)}`;
}

/** An identifier without its annotation, or a string without its quotes. */
export function nameSpan({ path, text }: CodeFile, node: t.Node): Span {
  const source = { name: displayPath(path), path, body: text };
  const [start, end] = [node.start ?? 0, node.end ?? 0];
  return node.type === 'Identifier'
    ? { source, start, end: start + node.name.length }
    : { source, start: start + 1, end: end - 1 };
}

function withPath({ source, start, end }: Span): Span {
  return { source: source.path ? source : { ...source, path: pathOf(source) }, start, end };
}

/** An interface and its implementers must agree on a field's name, and so must all of theirs. */
function typesSharing(schema: GraphQLSchema, typeName: string, fieldName: string): string[] {
  const names = new Set([typeName]);
  for (const name of names) {
    const type = schema.getType(name);
    if (!isObjectType(type) && !isInterfaceType(type)) continue;
    const below = isInterfaceType(type) ? schema.getImplementations(type) : undefined;
    const related = [type.getInterfaces(), below?.objects ?? [], below?.interfaces ?? []].flat();
    for (const other of related) if (fieldName in other.getFields()) names.add(other.name);
  }
  return [...names];
}

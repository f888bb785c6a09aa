// Jumps, references and completion. None of them waits for the compiler.
import {
  CompletionItemKind,
  MarkupKind,
  type CompletionItem,
  type Location,
  type Position,
  type Range,
  type TextDocumentPositionParams,
} from 'vscode-languageserver';
import type { SdlIndex, SdlSymbol } from '../../analysis/navigation/sdl-index.js';
import { coordinateOf } from '../../core/model/resolver-slots.js';
import type { Span } from '../../diagnostics/report.js';
import { isCodeFile } from '../../typescript/parse-module.js';
import { pathOf } from './buffers.js';
import type { Place } from './messages.js';
import { documentOf, placeOf } from './problems.js';
import type { ProjectState } from './project-state.js';

/** The part of the schema that the cursor is on. */
export interface Target {
  readonly symbol: SdlSymbol;
  readonly index: SdlIndex;
  readonly range: Range;
  /** False for the key of a resolver. */
  readonly isInSdl: boolean;
}

const COMPLETION_KINDS = {
  type: CompletionItemKind.Class,
  interface: CompletionItemKind.Interface,
  union: CompletionItemKind.Interface,
  enum: CompletionItemKind.Enum,
  input: CompletionItemKind.Struct,
  scalar: CompletionItemKind.Value,
  directive: CompletionItemKind.Function,
} as const;

async function findInSdl(
  { textDocument, position }: TextDocumentPositionParams,
  state: ProjectState,
) {
  const path = pathOf(textDocument.uri) ?? '';
  for (const { index, sources } of await state.reading.schemas()) {
    const source = sources.get(path);
    if (source)
      return { index, path: source.path ?? path, offset: documentOf(source).offsetAt(position) };
  }
  return undefined;
}

export async function targetAt(
  params: TextDocumentPositionParams,
  state: ProjectState,
): Promise<Target | undefined> {
  const inSdl = await findInSdl(params, state);
  const found = inSdl?.index.symbolAt(inSdl.path, inSdl.offset);
  const range = found && placeOf(found.span)?.range;
  if (inSdl && found && range)
    return { symbol: found.symbol, index: inSdl.index, range, isInSdl: true };

  const path = pathOf(params.textDocument.uri) ?? '';
  const facts = isCodeFile(path) ? await state.factsSoon() : undefined;
  const keys = facts?.keys
    .filter((one) => one.path === path)
    .flatMap((one) => facts.snapshot.carry(one) ?? []);
  for (const key of keys?.filter((one) => isWithin(params.position, one.range)) ?? []) {
    const schema = (await state.reading.schemas()).find(
      ({ index }) => index.definitionsOf(key.symbol).length > 0,
    );
    if (schema)
      return { symbol: key.symbol, index: schema.index, range: key.range, isInSdl: false };
  }
  return undefined;
}

export function isWithin(position: Position, { start, end }: Range): boolean {
  const compare = (a: Position, b: Position): number =>
    a.line - b.line || a.character - b.character;
  return compare(start, position) <= 0 && compare(position, end) <= 0;
}

/** A field of the SDL is at its definition already, so there it means what supplies the field. */
export async function findDefinition(target: Target, state: ProjectState): Promise<Location[]> {
  const { symbol, index, isInSdl } = target;
  const sources = isInSdl && symbol.kind === 'field' ? await findImplementation(target, state) : [];
  return sources.length > 0 ? sources : locationsOf(index.definitionsOf(symbol), state);
}

/** A field's resolvers or its model's property. For a type or a directive, its entries in the resolver maps. */
export async function findImplementation(
  { symbol }: Target,
  state: ProjectState,
): Promise<Location[]> {
  const facts = await state.facts();
  if (!facts) return [];
  const places: Place[] =
    symbol.kind === 'field'
      ? (facts.fields.get(coordinateOf(symbol.typeName, symbol.name)) ?? []).flatMap(
          ({ resolvers, property }) => (resolvers.length > 0 ? resolvers : (property?.place ?? [])),
        )
      : facts.keys.filter(
          (key) => key.symbol.kind === symbol.kind && key.symbol.name === symbol.name,
        );
  return places
    .flatMap((place) => facts.snapshot.carry(place) ?? [])
    .map((place) => state.buffers.locationOf(place));
}

export function findReferences(
  { symbol, index }: Target,
  includesDeclarations: boolean,
  state: ProjectState,
): Location[] {
  return locationsOf(index.referencesTo(symbol, includesDeclarations), state);
}

export async function complete(
  params: TextDocumentPositionParams,
  state: ProjectState,
): Promise<CompletionItem[]> {
  const found = await findInSdl(params, state);
  return (found?.index.completionsAt(found.path, found.offset) ?? []).map(
    ({ label, kind, description }) => ({
      label,
      kind: COMPLETION_KINDS[kind],
      detail: kind,
      ...(description && { documentation: { kind: MarkupKind.Markdown, value: description } }),
    }),
  );
}

function locationsOf(spans: readonly Span[], { buffers }: ProjectState): Location[] {
  return spans.flatMap((span) => placeOf(span) ?? []).map((place) => buffers.locationOf(place));
}

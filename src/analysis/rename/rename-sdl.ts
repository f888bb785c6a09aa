import { Kind } from 'graphql';
import type { SourceText } from '../../diagnostics/report.js';
import { tryReadText } from '../../host/disk.js';
import { tryParse } from '../navigation/sdl-definition.js';
import { pathOf, type Renaming } from './renaming.js';

export function renameInSdl(renaming: Renaming, sources: readonly SourceText[]): void {
  const { index, server } = renaming.context;
  for (const span of renaming.symbols.flatMap((symbol) => index.referencesTo(symbol, true))) {
    if (span.source.path) renaming.edit(span, renaming.newName);
    else renaming.doubt(`SDL that is written in the config uses ${renaming.oldName}.`);
  }
  if (!renaming.isField) keepRoot(renaming, sources);
  if (server.schema.subgraph)
    renaming.doubt(`Other subgraphs may know ${renaming.oldName} by that name.`);
}

/** A type that is a root by its name alone must now be listed as one. */
function keepRoot(renaming: Renaming, sources: readonly SourceText[]): void {
  const { oldName, newName, rules, context } = renaming;
  const type = rules.schema.graphql.getType(oldName);
  const [name] = context.index.definitionsOf({ kind: 'type', name: oldName });
  if (!type || !name || !rules.isRoot(type)) return;
  const blocks = sources
    .filter(({ body }) => /\bschema\b/.test(body))
    .flatMap(({ body }) => tryParse(body)?.definitions ?? [])
    .filter((node) => node.kind === Kind.SCHEMA_DEFINITION || node.kind === Kind.SCHEMA_EXTENSION);
  const listed = blocks
    .flatMap((node) => node.operationTypes ?? [])
    .map((one) => one.type.name.value);
  if (listed.includes(oldName)) return;

  // A new `schema` block ends the rule of the usual names, so it has to list the other roots too.
  const hasBlock = blocks.some(({ kind }) => kind === Kind.SCHEMA_DEFINITION);
  const roots = (hasBlock ? [type] : rules.schema.types).filter(
    (one) => rules.isRoot(one) && !listed.includes(one.name),
  );
  const lines = roots.map(
    (one) => `  ${rules.operationOf(one)}: ${one === type ? newName : one.name}`,
  );
  const { source, start } = name;
  const end = tryParse(source.body)?.definitions.find(({ loc }) => loc && loc.end > start)?.loc
    ?.end;
  if (end === undefined) {
    renaming.doubt(`${newName} is a root only if a \`schema\` block lists it.`);
    return;
  }
  const block = ['', '', hasBlock ? 'extend schema {' : 'schema {', ...lines, '}'];
  const lineBreak = tryReadText(pathOf(source))?.includes('\r\n') ? '\r\n' : '\n';
  renaming.edit({ source, start: end, end }, block.join(lineBreak));
}

import {
  buildClientSchema,
  isSchema,
  Kind,
  lexicographicSortSchema,
  parse,
  print,
  type DocumentNode,
  type GraphQLSchema,
  type IntrospectionQuery,
} from 'graphql';
import { isObject } from '../../common/objects.js';
import { noteRunning } from '../../host/disk.js';

/** In the stock CLI's order. */
export const EXPORT_NAMES: readonly string[] = ['default', 'schema', 'typeDefs', 'data'];

/** Runs a module, and gives the SDL of the schema that it exports, if any. */
export async function exportedSdl(path: string): Promise<string | undefined> {
  const { createJiti } = await import('jiti');
  noteRunning(path);
  const jiti = createJiti(path, { moduleCache: false, fsCache: false, interopDefault: false });
  const pick = (exports: unknown): unknown =>
    (isObject(exports) && EXPORT_NAMES.map((name) => exports[name]).find(Boolean)) || exports;
  const value = await pick(await pick(await jiti.import(path)));
  return typeof value === 'string' ? sdlOfDocument(parse(value)) : sdlOfValue(value);
}

/** The SDL of a schema, a document or an introspection result. */
export async function sdlOfValue(value: unknown): Promise<string | undefined> {
  if (!isObject(value)) return undefined;
  if (value.kind === Kind.DOCUMENT) return sdlOfDocument(value as unknown as DocumentNode);
  const result = isObject(value.data) ? value.data : value;
  if (isObject(result.__schema))
    return printBuiltSchema(buildClientSchema(result as unknown as IntrospectionQuery));
  return isSchema(value) ? printBuiltSchema(value) : undefined;
}

/** The text that a document was parsed from, if it has just one. */
export function sdlOfDocument(document: DocumentNode): string {
  const bodies = new Set(document.definitions.map(({ loc }) => loc?.source?.body));
  const [only] = bodies;
  return (bodies.size === 1 ? only : undefined) ?? print(document);
}

/** SDL for a schema that came without any. It is sorted, because the stock CLI loses its order. */
export async function printBuiltSchema(schema: GraphQLSchema): Promise<string> {
  const { printSchemaWithDirectives } = await import('@graphql-tools/utils');
  return printSchemaWithDirectives(lexicographicSortSchema(schema));
}

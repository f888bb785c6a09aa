// Graphql 16 cannot print a scalar's default if it is an object, as in `meta: JSON = { a: 1 }`.
// So defaults are taken out before printing, and their literals are put back afterwards.
import {
  buildSchema,
  introspectionFromSchema,
  parse,
  print,
  printSchema,
  visit,
  type ConstValueNode,
  type GraphQLSchema,
} from 'graphql';
import { inputValuesOf } from '../runtime/defaults.js';
import type { LoadedSchema } from './load-schema.js';

export function printPublicSdl(loaded: LoadedSchema): string {
  const { schema, hidden } = buildPublicSchema(loaded);
  const sdl = printSchema(schema);
  if (hidden.size === 0) return sdl;
  return print(
    visit(parse(sdl), {
      InputValueDefinition: (node) => ({ ...node, ...hidden.get(node.description?.value) }),
    }),
  );
}

export function printIntrospection(loaded: LoadedSchema): string {
  const { schema, hidden } = buildPublicSchema(loaded);
  const restore = (_: string, value: { description?: string } | null): unknown => {
    const original = hidden.get(value?.description);
    if (!original) return value;
    return {
      ...value,
      description: original.description?.value ?? null,
      defaultValue: print(original.defaultValue),
    };
  };
  return JSON.stringify(introspectionFromSchema(schema), restore, 2);
}

interface Hidden {
  readonly description: { readonly value: string } | undefined;
  readonly defaultValue: ConstValueNode;
}

/** An input whose default is hidden is known again by a private-use token in place of its description. */
function buildPublicSchema({ typeDefs, subgraph }: LoadedSchema): {
  schema: GraphQLSchema;
  hidden: Map<string | undefined, Hidden>;
} {
  const schema = buildSchema(`${typeDefs}\n${subgraph?.completion ?? ''}`, { assumeValid: true });
  const hidden = new Map<string | undefined, Hidden>();
  for (const input of inputValuesOf(schema)) {
    const { description, defaultValue } = input.astNode ?? {};
    if (!defaultValue || typeof input.defaultValue !== 'object' || input.defaultValue === null)
      continue;
    input.description = `\uE000${hidden.size}`;
    input.defaultValue = undefined;
    hidden.set(input.description, { description, defaultValue });
  }
  return { schema, hidden };
}

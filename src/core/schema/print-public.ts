// Graphql 16 cannot print a scalar's default if it is an object, as in `meta: JSON = { a: 1 }`.
// So defaults are taken out before printing, and their literals are put back afterwards.
import {
  buildASTSchema,
  getNamedType,
  introspectionFromSchema,
  isScalarType,
  isSpecifiedScalarType,
  Kind,
  parse,
  print,
  printSchema,
  visit,
  type ConstValueNode,
  type GraphQLSchema,
} from 'graphql';
import { inputsWithDefaults } from './defaults.js';
import type { LoadedSchema } from './load-schema.js';
import { rootTypes, USUAL_ROOTS } from './nodes.js';
import { withoutInaccessible } from './federation/inaccessible.js';

export function printPublicSdl(loaded: LoadedSchema): string {
  const { schema, hidden } = buildPublicSchema(loaded);
  const sdl = withRoots(printSchema(schema), schema);
  if (hidden.size === 0) return sdl;
  return print(
    visit(parse(sdl), {
      InputValueDefinition: (node) => ({ ...node, ...hidden.get(node.description?.value) }),
    }),
  );
}

/** Graphql 16 omits `schema` even where a type that is no root would then be taken for one. */
function withRoots(sdl: string, schema: GraphQLSchema): string {
  const types = rootTypes(schema);
  const roots = Object.values(USUAL_ROOTS).map((name, index) => [name, types[index]] as const);
  if (roots.every(([name, root]) => root ?? !schema.getType(name))) return sdl;
  if (parse(sdl).definitions.some(({ kind }) => kind === Kind.SCHEMA_DEFINITION)) return sdl;
  const lines = roots.map(([name, root]) =>
    root ? `  ${name.toLowerCase()}: ${root.name}\n` : '',
  );
  return `schema {\n${lines.join('')}}\n\n${sdl}`;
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
  const document = parse(`${typeDefs}\n${subgraph?.completion ?? ''}`);
  const visible = subgraph ? withoutInaccessible(document) : document;
  const schema = buildASTSchema(visible, { assumeValid: true });
  const hidden = new Map<string | undefined, Hidden>();
  for (const input of inputsWithDefaults(schema)) {
    const { description, defaultValue } = input.astNode ?? {};
    const type = getNamedType(input.type);
    // A custom scalar's literal may not survive as a value: a long integer loses digits.
    const isAtRisk =
      typeof input.defaultValue === 'object' ||
      (isScalarType(type) && !isSpecifiedScalarType(type));
    if (!defaultValue || !isAtRisk || (input.defaultValue ?? null) === null) continue;
    input.description = `\uE000${hidden.size}`;
    input.defaultValue = undefined;
    hidden.set(input.description, { description, defaultValue });
  }
  return { schema, hidden };
}

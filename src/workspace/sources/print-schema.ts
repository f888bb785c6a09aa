import { lexicographicSortSchema, type GraphQLSchema } from 'graphql';

/** SDL for a schema that came without any. It is sorted, because the stock CLI loses its order. */
export async function printBuiltSchema(schema: GraphQLSchema): Promise<string> {
  const { printSchemaWithDirectives } = await import('@graphql-tools/utils');
  return printSchemaWithDirectives(lexicographicSortSchema(schema));
}

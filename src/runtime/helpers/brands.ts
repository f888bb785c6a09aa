import {
  GraphQLBoolean,
  GraphQLFloat,
  GraphQLID,
  GraphQLInt,
  GraphQLString,
  type GraphQLScalarType,
} from 'graphql';

type BuiltInName = 'ID' | 'String' | 'Int' | 'Float' | 'Boolean';

export function $builtInScalar(name: BuiltInName): GraphQLScalarType {
  return {
    ID: GraphQLID,
    String: GraphQLString,
    Int: GraphQLInt,
    Float: GraphQLFloat,
    Boolean: GraphQLBoolean,
  }[name];
}

/** Makes a brand's constructor, which validates as the built-in scalar does. */
export function $brand<Branded>(base: BuiltInName): (value: unknown) => Branded {
  const scalar = $builtInScalar(base);
  return (value) => scalar.parseValue(value) as Branded;
}

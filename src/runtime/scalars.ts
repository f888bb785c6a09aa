import {
  GraphQLBoolean,
  GraphQLFloat,
  GraphQLID,
  GraphQLInt,
  GraphQLScalarType,
  GraphQLString,
} from 'graphql';

/** An implementation whose parsed values are `Input`s. */
export type $Scalar<Input> = GraphQLScalarType<Input, unknown>;

/** What an implementation parses its input to. `any` becomes `unknown`. */
export type $Parsed<Scalar> = Scalar extends { parseValue(input: never): infer Input }
  ? unknown extends Input
    ? unknown
    : Input
  : never;

/** `Input`, once the compiler has checked that the implementation parses to it, or does not say. */
export type $ParsedBy<
  Scalar extends $Scalar<unknown extends Parsed ? unknown : Input>,
  Input,
  Parsed = $Parsed<Scalar>,
> = Scalar extends unknown ? Input : never;

/** A `Base` that no other brand can stand in for. */
export type $Brand<Base, Name> = Base & { readonly $brand: Name };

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

/** The behaviour of `implementation`, under the name and documentation that the SDL gives. */
export function underSchemaName(
  declared: GraphQLScalarType,
  implementation: GraphQLScalarType,
): GraphQLScalarType {
  // Read member by member: loose resolvers may hold a bare config, and graphql 17 adds methods.
  const behaviour: object = implementation;
  return new GraphQLScalarType({
    ...behaviour,
    name: declared.name,
    description: declared.description,
    specifiedByURL: declared.specifiedByURL,
    astNode: undefined,
    extensionASTNodes: [],
  });
}

import type { GraphQLScalarType } from 'graphql';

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

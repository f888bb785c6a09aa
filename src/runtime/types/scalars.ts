import type { GraphQLScalarType } from 'graphql';

/** An implementation whose parsed values are `Input`s. */
export type $Scalar<Input> = GraphQLScalarType<Input, unknown>;

/** What an implementation parses its input to. `any` becomes `unknown`. */
export type $Parsed<Scalar> = Scalar extends { parseValue(input: never): infer Input }
  ? unknown extends Input
    ? unknown
    : Input
  : never;

/** Whether a type says nothing of an object's contents, like `unknown`, `object` and `{}`. */
type IsVague<Parsed> = [object, keyof NonNullable<Parsed>] extends [Parsed, never] ? true : false;

/** What an implementation must parse to. `Input` may narrow a vague type, but not contradict it. */
type Expected<Parsed, Input> = [IsVague<Parsed>, NonNullable<Input>] extends [true, Parsed]
  ? unknown extends Parsed
    ? unknown
    : NonNullable<Parsed> | Input
  : Input;

/** `Input`, once the compiler has checked that the implementation parses to it, or does not say. */
export type $ParsedBy<
  Scalar extends $Scalar<Expected<Parsed, Input>>,
  Input,
  Parsed = $Parsed<Scalar>,
> = Scalar extends unknown ? Input : never;

/** A `Base` that no other brand can stand in for. */
export type $Brand<Base, Name> = Base & { readonly $brand: Name };

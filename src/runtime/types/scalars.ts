import type { GraphQLScalarType } from 'graphql';

/**
 * An implementation whose parsed values are `Input`s.
 *
 * @example
 * let day: $Scalar<Date>;
 * day = new GraphQLScalarType({ name, parseValue: () => new Date() }); // Compiles.
 * day = new GraphQLScalarType({ name, parseValue: String }); // Does not compile.
 */
export type $Scalar<Input> = GraphQLScalarType<Input, unknown>;

/**
 * What an implementation parses its input to. `any` becomes `unknown`.
 *
 * @example
 * $Parsed<GraphQLScalarType<Date, string>>; // Date
 * $Parsed<GraphQLScalarType<any, any>>; // unknown
 * $Parsed<object>; // never
 */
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

/**
 * `Input`, once the compiler has checked that the implementation parses to it, or does not say.
 *
 * @example
 * $ParsedBy<GraphQLScalarType<Date>, Date>; // Date
 * $ParsedBy<GraphQLScalarType<unknown>, Date>; // Date
 * $ParsedBy<GraphQLScalarType<string>, Date>; // Does not compile.
 */
export type $ParsedBy<
  Scalar extends $Scalar<Expected<Parsed, Input>>,
  Input,
  Parsed = $Parsed<Scalar>,
> = Scalar extends unknown ? Input : never;

/**
 * A `Base` that no other brand can stand in for.
 *
 * @example
 * let id: $Brand<string, 'ShipId'>;
 * id = ShipId('7'); // Compiles.
 * id = '7'; // Does not compile.
 */
export type $Brand<Base, Name> = Base & { readonly $brand: Name };

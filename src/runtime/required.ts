import type { $NoArgs } from './results.js';

/** Whether one member of a property's type can stand in for the resolver `Field`. */
type Fits<Value, Field> = Field extends (
  parent: never,
  args: infer Args,
  context: infer Context,
  info: infer Info,
) => infer Result
  ? // eslint-disable-next-line @typescript-eslint/no-unsafe-function-type
    Value extends Function
    ? Value extends (args: Args, context: Context, info: Info) => Result
      ? true
      : false
    : Value extends Result
      ? [keyof Args] extends [never]
        ? true
        : undefined extends Value
          ? true
          : false
      : false
  : false;

/** `any` opts out of checking here, as it does everywhere else. */
type Supplies<Value, Field> = 0 extends 1 & Value ? true : Fits<Value, Field>;

type Declared<Model> = keyof {
  [Key in keyof Model as $NoArgs extends Record<Key, 0> ? never : Key]: 0;
};

/** An index signature promises no key, so it counts as an optional property. */
type Read<Model, Key extends keyof Model> = Model extends unknown
  ? Key extends Declared<Model>
    ? Model[Key]
    : Model[Key] | undefined
  : never;

type Lacking<Model, Fields, Name extends keyof Fields, Key> = Key extends keyof Model
  ? false extends Supplies<Read<Model, Key>, Fields[Name]>
    ? Name
    : never
  : Name;

type LackingAny<
  Model,
  Fields,
  Name extends keyof Fields,
  Properties,
> = Name extends keyof Properties
  ? Lacking<Model, Fields, Name, Properties[Name]>
  : Name extends keyof Model
    ? Lacking<Model, Fields, Name, Name>
    : Name;

/**
 * The fields that `Model` cannot supply. `Properties` maps a field to its property, where the two
 * differ. Graphql reads no property of a primitive.
 */
export type $Unsupplied<Model, Fields, Properties = $NoArgs> = [Model] extends [object]
  ? LackingAny<Model, Fields, keyof Fields, Properties>
  : keyof Fields;

/** `Fields` with only `Owed` required. One mapped type, so that errors print the alias's name. */
export type $Requiring<Fields, Owed extends keyof Fields> = {
  [Name in keyof (Partial<Fields> & Pick<Fields, Owed>)]: Fields[Name];
};

/** `Key`, if any resolver is owed. */
export type $IfOwed<Owed, Key> = [Owed] extends [never] ? never : Key;

export type $Except<Keys, Left> = Keys extends Left ? never : Keys;

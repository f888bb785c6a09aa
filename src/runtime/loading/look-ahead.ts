import { getNamedType, type GraphQLNamedType, type GraphQLResolveInfo } from 'graphql';
import { ensure } from '../../common/objects.js';
import type { $Info } from '../types/results.js';
import { Fingerprints } from './fingerprints.js';
import { argumentValues } from './fragment-arguments.js';
import {
  applies,
  collectFields,
  scopeBelow,
  scopeOf,
  type Scope,
  type Selected,
} from './selections.js';
import { spellOutDefaults } from '../defaults/spell-out.js';
import { variablesOf } from './variables.js';

type Lookup<Table, Key, Otherwise = never> = Key extends keyof Table ? Table[Key] : Otherwise;

/** A type's resolver signatures, which also say what arguments and children its fields have. */
type FieldsOf<Schema, Name> = Lookup<
  Lookup<Schema, 'interfaces'>,
  Name,
  NonNullable<Lookup<Lookup<Schema, 'resolvers'>, Name>>
>;

type FieldName<Schema, Name> = [Name] extends [never]
  ? never
  : Exclude<keyof FieldsOf<Schema, Name> & string, `__${string}`>;

type Signature<Resolver> = Resolver extends (
  parent: never,
  args: infer Args,
  context: never,
  info: infer Info extends { readonly $selects?: { name: unknown } },
) => unknown
  ? { args: Args; child: NonNullable<Info['$selects']>['name'] }
  : never;

type ArgsOf<Schema, Name, Field> = Signature<Lookup<FieldsOf<Schema, Name>, Field>>['args'];

type ChildOf<Schema, Name, Field> = Signature<Lookup<FieldsOf<Schema, Name>, Field>>['child'];

type ParentField<Schema, Name, Field = FieldName<Schema, Name>> = Field extends string
  ? [ChildOf<Schema, Name, Field>] extends [never]
    ? never
    : Field
  : never;

type Members<Schema, Name> = Lookup<Lookup<Schema, 'members'>, Name, Name>;

/** The object types that `Name` may be, and the interfaces and unions that share one with it. */
type Condition<Schema, Name, Abstract = keyof Lookup<Schema, 'members'>> =
  | Members<Schema, Name>
  | (Abstract extends unknown
      ? [Members<Schema, Abstract> & Members<Schema, Name>] extends [never]
        ? never
        : Abstract
      : never);

/** What a query selects on a value of the type `Name`. Fields go by name, never by alias. */
export interface LookAhead<Schema, Name> {
  /** Whether the field is selected. On an interface: for any of its implementers. */
  has(field: FieldName<Schema, Name>): boolean;
  /** The names of the selected fields. An implementer's own fields are reached through `on`. */
  fields(): FieldName<Schema, Name>[];
  /** What is selected below the field, under all its aliases. Empty if it is not selected. */
  child<Field extends ParentField<Schema, Name>>(
    field: Field,
  ): LookAhead<Schema, ChildOf<Schema, Name, Field>>;
  /** The field's arguments where it is first selected, or undefined if it is not. */
  args<Field extends FieldName<Schema, Name>>(
    field: Field,
  ): ArgsOf<Schema, Name, Field> | undefined;
  /** Each distinct set of arguments: aliases can select one field with several. */
  allArgs<Field extends FieldName<Schema, Name>>(field: Field): ArgsOf<Schema, Name, Field>[];
  /** What is selected if the value has the given type. */
  on<Type extends Condition<Schema, Name>>(type: Type): LookAhead<Schema, Type>;
}

/** Tells a resolver what the query selects below its field. */
export function lookAhead<Schema, Name>(info: $Info<Schema, Name>): LookAhead<Schema, Name> {
  const request = { ...info, variableValues: variablesOf(info) };
  return view(request, getNamedType(info.returnType), scopeOf(request)) as LookAhead<Schema, Name>;
}

function view(info: GraphQLResolveInfo, type: GraphQLNamedType | undefined, scope: Scope): unknown {
  const { schema } = info;
  const declared = type && 'getFields' in type ? type.getFields() : undefined;
  const byName = collectFields(info, scope);
  const selected = (name: string): Selected[] => byName.get(name) ?? [];

  const argsOf = ({ field, node, variables }: Selected): unknown =>
    argumentValues(
      field,
      spellOutDefaults(node, field.args, info.variableValues),
      info.variableValues,
      variables,
    );

  function allArgs(name: string): unknown[] {
    const fingerprints = new Fingerprints();
    const distinct = new Map<string, unknown>();
    for (const place of selected(name)) {
      const args = argsOf(place);
      ensure(distinct, fingerprints.ofArguments(args, place.node), () => args);
    }
    return [...distinct.values()];
  }

  return {
    has: (name: string) => byName.has(name),
    fields: () => [...byName.keys()].filter((name) => declared?.[name]),
    child: (name: string) =>
      view(info, getNamedType(declared?.[name]?.type), scopeBelow(schema, selected(name))),
    args: (name: string) => selected(name).slice(0, 1).map(argsOf)[0],
    allArgs,
    on(name: string) {
      const narrowed = [...scope].filter(([member]) => applies(schema, name, member));
      return view(info, schema.getType(name) ?? undefined, new Map(narrowed));
    },
  };
}

// On graphql 16, a server that builds its own schema leaves some defaults as the SDL spells them:
// `DRAFT` where resolvers expect 'draft'. graphql-tools, which Apollo Server and Yoga build with,
// leaves those inside an object and those of directives. `buildSubgraphSchema` leaves them all.
// That schema is not ours to change, so the resolver map makes up for it.
import {
  getNamedType,
  isInputObjectType,
  isInterfaceType,
  isLeafType,
  isObjectType,
  isScalarType,
  type GraphQLArgument,
  type GraphQLNamedType,
  type GraphQLScalarType,
} from 'graphql';
import { ensure } from '../../common/objects.js';
import { readProperty, wrapResolve } from '../helpers/field-functions.js';
import { inputsLeadingTo } from '../../common/input-values.js';
import { fieldsOf, type Draft } from '../helpers/draft.js';
import { correctArguments, type Corrections } from './correct-arguments.js';
import { defaultsOf, describeRefusal, wireSchema, type Default } from './own-schema.js';
import { collectSpellings } from './spellings.js';
import { attempt, changedLeaves, leavesOf, type Leaf, type Literal } from './leaves.js';
import { problemsOf, warnOf } from './warnings.js';
import type { FieldFunction, FieldMap, FieldObject } from '../types/resolver-map.js';

/** A default whose internal value is not what it spells. */
interface Changed extends Default {
  readonly leaves: readonly Leaf[];
}

/** Makes a finished map safe to give to any builder. It uses up the draft's schema. */
export function prepareForBuilders(draft: Draft): void {
  const { map, wiring } = draft;
  const needsWiring = draft.onceWired.length > 0;
  if (!needsWiring && wiring.defaulted?.every((name) => !(name in map))) return;
  const { schema } = draft;
  const defaults = defaultsOf(schema);
  const isWired = ({ type }: Literal): boolean => type.name in map;
  const isAtRisk = ({ input, literal }: Default): boolean =>
    leavesOf(literal, input.type).some(isWired);
  if (!needsWiring && !defaults.some(isAtRisk)) return;

  const leafTypes = Object.entries(map).filter(([name]) => isLeafType(schema.getType(name)));
  const refused = wireSchema(schema, Object.fromEntries(leafTypes), defaults);
  const changed = defaults
    .filter((entry) => !refused.includes(entry))
    .map((entry) => ({ ...entry, leaves: changedLeaves(entry.literal, entry.input.type) }))
    .filter(({ leaves }) => leaves.length > 0);
  const ofInputFields = changed.filter(({ owner }) => isInputObjectType(owner));
  printSpellings(draft, changed);
  correctResolvers(draft, changed, {
    defaults: new Map(changed.map(({ coordinate, input }) => [coordinate, input.defaultValue])),
    leadingInputs: inputsLeadingTo(
      Object.values(schema.getTypeMap()),
      ofInputFields.map(({ owner }) => owner.name),
    ),
    spellings: collectSpellings(
      ofInputFields.flatMap(({ leaves }) => leaves),
      map,
    ),
  });

  const isSubgraph = wiring.subgraphDefs !== undefined;
  const problems = refused.map(describeRefusal);
  for (const entry of changed) {
    const isSpelt = isSubgraph || !fixWhileBuilding(draft, entry);
    problems.push(...problemsOf(entry, entry.leaves, isSpelt));
  }
  warnOf(problems);
}

/** Returns whether graphql-tools will now give its schema the default's internal value. */
function fixWhileBuilding(draft: Draft, { owner, field, input }: Default): boolean {
  const isLeaf = isLeafType(getNamedType(input.type));
  if (isInputObjectType(owner)) return isLeaf;
  if (!field) return false;
  if (isLeaf) return true;
  if (!mayHaveEntry(draft, owner as GraphQLNamedType, field.name)) return false;
  redeclareArguments(fieldsOf(draft.map, owner.name), field.name, field.args);
  return true;
}

/** An entry for a loose type, or for its interface, would change what the type inherits. */
function mayHaveEntry(
  { schema, map, isLoose }: Draft,
  type: GraphQLNamedType,
  fieldName: string,
): boolean {
  const types = isInterfaceType(type) ? schema.getPossibleTypes(type) : [type];
  return types.every(({ name }) => !isLoose(name) || (map[name] && fieldName in map[name]));
}

function correctResolvers(
  { schema, map, isLoose }: Draft,
  changed: readonly Changed[],
  corrections: Corrections,
): void {
  const withDefaults = new Set(changed.map(({ field }) => field));
  const correcting =
    <Result>(resolve: FieldFunction<Result>): FieldFunction<Result> =>
    (parent, args, context, info) =>
      resolve(parent, correctArguments(args, info, corrections), context, info);

  for (const type of Object.values(schema.getTypeMap())) {
    if (!isObjectType(type) && !isInterfaceType(type)) continue;
    for (const field of Object.values(type.getFields())) {
      const { name, args } = field;
      const leadsToDefault = args.some(({ type }) =>
        corrections.leadingInputs.has(getNamedType(type).name),
      );
      if (!leadsToDefault && !withDefaults.has(field)) continue;
      // A model's method takes arguments too.
      if (isObjectType(type) && !isLoose(type.name)) {
        fieldsOf(map, type.name)[name] ??= readProperty(name);
      }
      const fields = map[type.name] as FieldMap | undefined;
      const entry = fields?.[name];
      if (!entry) continue;
      if (typeof entry === 'object' && entry.subscribe) {
        fields[name] = { ...entry, subscribe: correcting(entry.subscribe) };
      }
      const hasResolve = typeof entry === 'function' || entry.resolve !== undefined;
      if (hasResolve || !isLoose(type.name)) wrapResolve(fields, name, correcting);
    }
  }
}

/** Introspection serializes defaults, so a scalar must take those that stay as they are spelt. */
function printSpellings({ map }: Draft, changed: readonly Changed[]): void {
  const refusedByScalar = new Map<GraphQLScalarType, Map<unknown, unknown>>();
  for (const { type, spelt, internal } of changed.flatMap(({ leaves }) => leaves)) {
    if (!isScalarType(type)) continue;
    const refused = ensure(refusedByScalar, type, () => new Map<unknown, unknown>());
    if (attempt(() => type.serialize(spelt)) === undefined) refused.set(spelt, internal);
  }
  for (const [type, refused] of refusedByScalar) {
    (map[type.name] as GraphQLScalarType).serialize = (value) =>
      type.serialize(refused.has(value) ? refused.get(value) : value);
  }
}

/**
 * Has graphql-tools build a field with our arguments, whose defaults are right. It copies each key
 * of a field's entry into the field, and then looks their types up again by name.
 */
function redeclareArguments(
  fields: FieldMap,
  name: string,
  args: readonly GraphQLArgument[],
): void {
  const field = fields[name];
  const entry: FieldObject = typeof field === 'function' ? { resolve: field } : { ...field };
  fields[name] = Object.assign(entry, { args: byNameAndAsList(args) });
}

/** graphql-tools takes arguments by name, but as a list under `updateResolversInPlace`. */
function byNameAndAsList(args: readonly GraphQLArgument[]): object {
  const list = args.map((argument) => ({ ...argument }));
  const both = Object.create(list) as Record<string, unknown>;
  for (const { name, ...config } of args) {
    // An argument named `filter` must not hide the list's method.
    const hidden = both[name];
    const base = typeof hidden === 'function' ? (hidden.bind(list) as object) : {};
    both[name] = Object.assign(base, config);
  }
  return both;
}

import {
  isInterfaceType,
  type GraphQLAbstractType,
  type GraphQLCompositeType,
  type GraphQLInterfaceType,
  type GraphQLNamedType,
  type GraphQLObjectType,
} from 'graphql';
import type { TypeSpec } from '../../src/core/options/type-spec.js';
import { plainShapeFields } from '../../src/core/plan/values.js';
import type { TypeBody } from '../declarations.js';
import { inlineShape, literal, union, type Property } from '../literals.js';
import type { Writer } from '../writer.js';
import { referenceType, requiredFields, writeReference } from './entity.js';
import { writeResolverMap, type ResolversEntry } from './resolver-map.js';
import { fieldSignature, referenceContext, resolverType, writeArguments } from './signature.js';

export function writeObject(type: GraphQLObjectType, out: Writer): ResolversEntry {
  const { rules, types, runtime } = out;
  const name = out.names.of(type.name);
  const model = rules.modelOf(type);
  if (model) writeModel(type, model, () => plainShape(type, out), out);
  else out.alias(name, plainShape(type, out), { doc: type });
  writeArguments(type, out);
  writeReference(type, out);

  const isSubscription = rules.isSubscription(type);
  // `withFilter` types the root value as its payload or undefined, which `unknown` would not fit.
  const rootValue = isSubscription ? 'undefined' : 'unknown';
  const source = rules.isRoot(type) && !model ? rootValue : name;
  const resolvers = rules.fieldsOf(type).map((field): Property => {
    const required = requiredFields(type, field, out);
    const parent = required ? runtime.type('$WithRequired', source, required) : source;
    const value = types.result(rules.typeOf(field));
    const signature = fieldSignature(type, field, { parent, value }, out);
    if (!isSubscription) return { name: field.name, type: resolverType(signature), doc: field };
    const { args, context, child } = signature;
    const parts = [literal(field.name), parent, args, context, `$Info<$Schema, ${child}>`, value];
    return { name: field.name, type: runtime.type('$SubscriptionField', ...parts), doc: field };
  });
  const entry = writeResolverMap(type, [...resolvers, ...referenceResolver(type, name, out)], out);
  return { ...entry, isWhole: !!entry.optional };
}

/** The type's name stands for its model. `X$Shape` comes first, if the model is built on it. */
function writeModel(
  type: GraphQLNamedType,
  model: TypeSpec,
  shape: () => TypeBody,
  out: Writer,
): void {
  const shapeName = `${type.name}$Shape`;
  let isDeclared = false;
  const text = out.configured.model(model, type.name, () => {
    if (!isDeclared) out.alias(shapeName, shape());
    isDeclared = true;
    return shapeName;
  });
  out.alias(out.names.of(type.name), text, { doc: type });
}

/** `__resolveReference`, if the type is an entity. */
function referenceResolver(type: GraphQLCompositeType, value: string, out: Writer): Property[] {
  const { runtime } = out;
  const reference = referenceType(type, out);
  if (!reference) return [];
  const parts = [reference, referenceContext(type, '$Context', out), runtime.type('$Maybe', value)];
  return [{ name: '__resolveReference', type: runtime.type('$TypeResolver', ...parts) }];
}

/** The keys that a value must carry when there is no model. Anything will do if there are none. */
function plainShape(type: GraphQLObjectType, { rules, types, runtime }: Writer): TypeBody {
  const properties = plainShapeFields(type, rules).map((field) => ({
    name: field.name,
    type: types.shape(rules.typeOf(field)).text,
    optional: !!rules.federated(type)?.external.has(field.name),
    doc: field,
  }));
  if (properties.length === 0) return runtime.type('$AnyValue');
  return [{ name: '__typename', type: literal(type.name), optional: true }, ...properties];
}

export function writeAbstract(type: GraphQLAbstractType, out: Writer): ResolversEntry {
  const { rules, types, runtime } = out;
  const name = out.names.of(type.name);
  const members = rules.membersOf(type);
  const isTagged = rules.isTagged(type);
  const values = members.map((one) =>
    isTagged ? runtime.type('$Tagged', types.value(one), literal(one.name)) : types.value(one),
  );

  const model = rules.modelOf(type);
  let answer = memberNames(type, out);
  if (model) {
    writeModel(type, model, () => union(values), out);
    // A value goes on to a member's resolvers, so being the abstract type's model is not enough.
    out.alias(types.value(type), `${name} & (${union(values)})`);
    const valuesByName = members.map((one) => ({ name: one.name, type: types.value(one) }));
    answer = runtime.type('$Nameable', name, inlineShape(valuesByName));
  } else out.union(name, values, { doc: type });
  writeReference(type, out);

  const resolvers = [
    { name: '__resolveType', type: runtime.type('$TypeResolver', name, '$Context', answer) },
    ...referenceResolver(type, types.value(type), out),
    ...(rules.inheritance.isInherited(type) ? inheritedResolvers(type, out) : []),
  ];
  const entry = writeResolverMap(type, resolvers, out);
  if (isInterfaceType(type)) {
    const fields = rules.fieldsOf(type).map((field) => ({
      name: field.name,
      type: resolverType(fieldSignature(type, field, { parent: 'never', value: 'unknown' }, out)),
    }));
    writeArguments(type, out);
    out.alias(selectableFields(type, out), fields);
  }
  return entry;
}

export function memberNames(type: GraphQLAbstractType, { rules }: Writer): string {
  return union(rules.membersOf(type).map(({ name }) => literal(name)));
}

/** The name of an interface's fields for `lookAhead`. Under `inherit`, `$Fields` lists its resolvers. */
export function selectableFields(type: GraphQLInterfaceType, { rules }: Writer): string {
  return type.name + (rules.inheritance.isInherited(type) ? '$Selectable' : '$Fields');
}

/** Under `inherit`, an interface has field resolvers. Their parent is a value of any implementer. */
function inheritedResolvers(type: GraphQLInterfaceType, out: Writer): Property[] {
  const { rules, names, types } = out;
  const implementers = rules.inheritance.implementersOf(type);
  const parent = union(
    implementers.map((one) => (rules.isLoose(one) ? types.value(one) : names.of(one.name))),
  );
  return rules.fieldsOf(type).map((field) => {
    const value = types.result(rules.typeOf(field));
    const signature = fieldSignature(type, field, { parent, value }, out);
    return { name: field.name, type: resolverType(signature), doc: field };
  });
}

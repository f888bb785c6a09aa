import type { GraphQLCompositeType, GraphQLNamedType, GraphQLObjectType } from 'graphql';
import type { TypeSpec } from '../../src/core/options/type-spec.js';
import { plainShapeFields } from '../../src/core/plan/values.js';
import type { TypeBody } from '../declarations.js';
import { literal, type Property } from '../literals.js';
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
export function writeModel(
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
export function referenceResolver(
  type: GraphQLCompositeType,
  value: string,
  out: Writer,
): Property[] {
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

import type { GraphQLObjectType } from 'graphql';
import { planEntity } from './plan-entity.js';
import { literal } from './literals.js';
import { planModel } from './plan-model.js';
import { planOwed } from './plan-owed.js';
import type { Alias, Property, Shape } from './plan.js';
import type { Contribution } from './contribution.js';
import type { Field } from '../model/rules.js';
import type { Scope } from './scope.js';
import {
  planArguments,
  referenceContext,
  resolverType,
  signatureOf,
  subscriptionArguments,
} from './signatures.js';

export function planObject(type: GraphQLObjectType, scope: Scope): Contribution {
  const { rules, names } = scope;
  const name = names.of(type.name);
  const resolversName = names.of(`${type.name}/Resolvers`);
  const shape = (): Shape | string => plainShape(type, scope);
  const model = planModel(type, name, shape, scope);
  const entity = planEntity(type, scope);
  const aliases: Alias[] = [
    ...(model ?? [{ name, alternatives: [shape()], doc: type }]),
    ...planArguments(type, scope),
    ...entity.aliases,
  ];

  // `withFilter` types the root value as its payload or undefined, which `unknown` would not fit.
  const rootValue = rules.isSubscription(type) ? 'undefined' : 'unknown';
  const parent = rules.isRoot(type) && !model ? rootValue : name;
  const resolvers: Property[] = rules.fieldsOf(type).map((field) => {
    const required = entity.requiredBy(field);
    const own = required ? `$WithRequired<${parent}, ${required}>` : parent;
    return { name: field.name, type: fieldType(type, field, own, scope), doc: field };
  });
  if (entity.reference) {
    const reference = `$TypeResolver<${entity.reference}, ${referenceContext(type, '$Context', scope)}, $Maybe<${name}>>`;
    resolvers.push({ name: '__resolveReference', type: reference });
  }

  const owed = planOwed(type, resolvers, undefined, scope);
  const isOptional = !rules.required.requiresEntry(type);
  const renames = rules.hasModel(type)
    ? rules.renamesOf(type.name, rules.fieldsOf(type))
    : undefined;
  return {
    aliases: [...aliases, ...owed.aliases],
    entry: { name: type.name, type: resolversName, optional: isOptional, doc: type },
    keyIfOptional: owed.keyIfOptional,
    unchecked: owed.unchecked,
    requiresNothing: isOptional,
    partOf: owed.partOf,
    wiring: { model: renames, requires: entity.requires },
  };
}

/** The keys that a value must carry when there is no model. Anything will do if there are none. */
function plainShape(type: GraphQLObjectType, { rules, texts }: Scope): Shape | string {
  const properties = rules
    .fieldsOf(type)
    .filter(
      ({ name, args }) =>
        args.length === 0 && rules.required.requirementOf(type, name) !== 'always',
    )
    .map((field) => ({
      name: field.name,
      type: texts.shape(rules.typeOf(field)),
      optional: !!rules.federated(type)?.external.has(field.name),
      doc: field,
    }));
  if (properties.length === 0) return '$AnyValue';
  return [{ name: '__typename', type: literal(type.name), optional: true }, ...properties];
}

function fieldType(type: GraphQLObjectType, field: Field, parent: string, scope: Scope): string {
  const signature = signatureOf(
    type,
    field,
    { parent, value: scope.texts.result(scope.rules.typeOf(field)) },
    scope,
  );
  return scope.rules.isSubscription(type)
    ? `$SubscriptionField<${literal(field.name)}, ${subscriptionArguments(signature)}>`
    : resolverType(signature);
}

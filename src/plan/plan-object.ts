import type { GraphQLObjectType } from 'graphql';
import { planEntity } from './plan-entity.js';
import { literal, namesType, union } from './literals.js';
import { planModel } from './plan-model.js';
import type { Alias, Property, Shape } from './plan.js';
import type { Planned } from './planned.js';
import type { Field, Supplier } from './rules.js';
import type { Scope } from './scope.js';
import { planArguments, resolverType, signatureOf, subscriptionArguments } from './signatures.js';

type Supplied = readonly { readonly field: Field; readonly supplier: Supplier }[];

export function planObject(type: GraphQLObjectType, scope: Scope): Planned {
  const { rules, names } = scope;
  const name = names.of(type.name);
  const resolversName = names.of(`${type.name}/Resolvers`);
  const fields: Supplied = rules
    .fieldsOf(type)
    .map((field) => ({ field, supplier: rules.supplierOf(type, field) }));
  const shape = (): Shape | string => plainShape(type, fields, scope);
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
  const resolvers: Property[] = fields.map(({ field, supplier }) => {
    const required = entity.requiredBy(field);
    const own = required ? `$WithRequired<${parent}, ${required}>` : parent;
    const optional = supplier === 'shape' || supplier === 'external';
    return { name: field.name, type: fieldType(type, field, own, scope), optional, doc: field };
  });
  const reference =
    entity.reference && `$TypeResolver<${entity.reference}, $Context, $Maybe<${name}>>`;
  if (reference) resolvers.push({ name: '__resolveReference', type: reference });

  const forced = fields
    .filter(({ supplier }) => supplier === 'resolver')
    .map(({ field }) => literal(field.name));
  const entry = {
    name: type.name,
    type: resolversName,
    optional: forced.length === 0 && !reference,
    doc: type,
  };
  const renames =
    model && !rules.isRoot(type) ? rules.renamesOf(type.name, rules.fieldsOf(type)) : undefined;
  const wiring = { model: renames, requires: entity.requires };
  if (!fields.some(({ supplier }) => supplier === 'model')) {
    aliases.push({ name: resolversName, alternatives: [resolvers.map(allowingInherited)] });
    return { aliases, entry, wiring };
  }

  // Only the type checker can see into a model, so it works out which resolvers are optional.
  const [all, spared] = [`${type.name}$Fields`, `${type.name}$Optional`];
  const supplied = `$Supplied<${name}, ${all}${renames?.length ? `, ${namesType(renames)}` : ''}>`;
  const external = resolvers
    .filter(({ optional }) => optional)
    .map((property) => literal(property.name));
  aliases.push(
    { name: all, alternatives: [resolvers] },
    {
      name: spared,
      alternatives: [
        forced.length > 0 ? `$Except<${supplied}, ${union(forced)}>` : supplied,
        ...external,
      ],
    },
    { name: resolversName, alternatives: [`$Sparing<${all}, ${spared}>`] },
  );
  const keyIfOptional = entry.optional
    ? `$IfAll<${all}, ${spared}, ${literal(type.name)}>`
    : undefined;
  return { aliases, entry: { ...entry, optional: false }, keyIfOptional, wiring };
}

/** The keys that a value must carry when there is no model. Anything will do if there are none. */
function plainShape(type: GraphQLObjectType, fields: Supplied, { texts }: Scope): Shape | string {
  const properties = fields
    .filter(({ field, supplier }) => supplier !== 'resolver' && field.args.length === 0)
    .map(({ field, supplier }) => ({
      name: field.name,
      type: texts.shape(field.type),
      optional: supplier === 'external',
      doc: field,
    }));
  if (properties.length === 0) return '$AnyValue';
  return [{ name: '__typename', type: literal(type.name), optional: true }, ...properties];
}

function fieldType(type: GraphQLObjectType, field: Field, parent: string, scope: Scope): string {
  const signature = signatureOf(
    type,
    field,
    { parent, value: scope.texts.result(field.type) },
    scope,
  );
  return scope.rules.isSubscription(type)
    ? `$SubscriptionField<${literal(field.name)}, ${subscriptionArguments(signature)}>`
    : resolverType(signature);
}

/** Every object inherits a `constructor`, which would not fit an optional key of that name. */
export function allowingInherited(property: Property): Property {
  const isInherited = property.optional && property.name === 'constructor';
  return isInherited ? { ...property, type: `${property.type} | $InheritedConstructor` } : property;
}

import { isInterfaceType, type GraphQLAbstractType, type GraphQLInterfaceType } from 'graphql';
import { inlineShape, literal, union, type Property } from '../literals.js';
import type { Writer } from '../writer.js';
import { writeReference } from './entity.js';
import { referenceResolver, writeModel } from './object.js';
import { writeResolverMap, type ResolversEntry } from './resolver-map.js';
import { fieldSignature, resolverType, writeArguments } from './signature.js';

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

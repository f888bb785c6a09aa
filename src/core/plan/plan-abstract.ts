import { isInterfaceType, type GraphQLAbstractType, type GraphQLInterfaceType } from 'graphql';
import { inlineShape, literal, union } from './literals.js';
import { planEntity } from './plan-entity.js';
import { planModel } from './plan-model.js';
import { planOwed } from './plan-owed.js';
import type { Alias, Property } from './plan.js';
import type { Contribution } from './contribution.js';
import type { Scope } from './scope.js';
import { planArguments, referenceContext, resolverType, signatureOf } from './signatures.js';

export function planAbstract(type: GraphQLAbstractType, scope: Scope): Contribution {
  const { rules, names, texts } = scope;
  const name = names.of(type.name);
  const resolversName = names.of(`${type.name}/Resolvers`);
  const members = rules.membersOf(type);
  const isTagged = rules.isTagged(type);
  const values = members.map((member) => {
    const { value } = texts.of(member);
    return isTagged ? `$Tagged<${value}, ${literal(member.name)}>` : value;
  });

  const model = planModel(type, name, () => union(values), scope);
  const { value } = texts.of(type);
  // A value goes on to a member's resolvers, so being the abstract type's model is not enough.
  const aliases: Alias[] = model
    ? [...model, { name: value, alternatives: [`${name} & (${union(values)})`] }]
    : [{ name, alternatives: values, doc: type }];

  const memberNames = union(members.map((member) => literal(member.name)));
  const valuesByName = members.map((one) => ({ name: one.name, type: texts.of(one).value }));
  const answer = model ? `$Nameable<${name}, ${inlineShape(valuesByName)}>` : memberNames;
  const resolvers: Property[] = [
    {
      name: '__resolveType',
      type: `$TypeResolver<${name}, $Context, ${answer}>`,
    },
  ];
  const entity = planEntity(type, scope);
  if (entity.reference) {
    resolvers.push({
      name: '__resolveReference',
      type: `$TypeResolver<${entity.reference}, ${referenceContext(type, '$Context', scope)}, $Maybe<${value}>>`,
    });
  }
  if (rules.inheritance.isInherited(type)) resolvers.push(...inheritedResolvers(type, scope));
  const owed = planOwed(type, resolvers, undefined, scope);
  aliases.push(...entity.aliases, ...owed.aliases);

  let interfaceFields: string | undefined;
  if (isInterfaceType(type)) {
    // Under `inherit`, `$Fields` lists its resolvers.
    interfaceFields = `${type.name}$${rules.settings.inherit.has(type.name) ? 'Selectable' : 'Fields'}`;
    const fields = rules.fieldsOf(type).map((field) => ({
      name: field.name,
      type: resolverType(signatureOf(type, field, { parent: 'never', value: 'unknown' }, scope)),
    }));
    aliases.push(...planArguments(type, scope), { name: interfaceFields, alternatives: [fields] });
  }
  return {
    aliases,
    entry: {
      name: type.name,
      type: resolversName,
      optional: !rules.required.requiresEntry(type),
      doc: type,
    },
    keyIfOptional: owed.keyIfOptional,
    unchecked: owed.unchecked,
    partOf: owed.partOf,
    members: memberNames,
    interfaceFields,
  };
}

/** Under `inherit`, an interface has field resolvers. Their parent is a value of any of its implementers. */
function inheritedResolvers(type: GraphQLInterfaceType, scope: Scope): Property[] {
  const { rules, names, texts } = scope;
  const implementers = rules.inheritance.implementersOf(type);
  const parent = union(
    implementers.map((one) => (rules.isLoose(one) ? texts.of(one).value : names.of(one.name))),
  );
  return rules.fieldsOf(type).map((field) => ({
    name: field.name,
    type: resolverType(
      signatureOf(type, field, { parent, value: texts.result(rules.typeOf(field)) }, scope),
    ),
    doc: field,
  }));
}

import {
  isCompositeType,
  isEnumType,
  isInputObjectType,
  isInterfaceType,
  isObjectType,
  isScalarType,
} from 'graphql';
import type { Claim } from './names.js';
import type { Rules } from './rules.js';

/** Every public name that the schema gives rise to. */
export function claimNames(rules: Rules): Claim[] {
  const claims: Claim[] = [];
  for (const type of rules.schema.types) {
    const { name } = type;
    const isLoose = rules.isLoose(type);
    const claim = (suffix: string, isValue: boolean): void => {
      claims.push({
        id: suffix ? `${name}/${suffix}` : name,
        spell: ({ typeName, enumName, resolversSuffix }) => {
          if (isEnumType(type) && !suffix) return enumName(name);
          return typeName(name + (suffix === 'Resolvers' ? resolversSuffix : suffix));
        },
        isSchemaType: !suffix,
        isValue: isValue && !rules.typesOnly,
        isLoose,
      });
    };

    claim(
      '',
      isEnumType(type) || isInputObjectType(type) || !!rules.settings.scalars.get(name)?.brand,
    );
    if (isCompositeType(type) || (isEnumType(type) && isLoose)) claim('Resolvers', false);
    if (isScalarType(type) && isLoose) claim('ScalarConfig', false);
    if (isEnumType(type) && !rules.typesOnly) {
      claim('Mapping', true);
      if (rules.schema.machines.has(name)) claim('Machine', true);
    }
    if (!isObjectType(type) && !isInterfaceType(type)) continue;
    for (const field of rules.fieldsOf(type)) {
      if (field.args.length === 0) continue;
      claims.push({
        id: `${name}.${field.name}`,
        spell: ({ typeName, fieldName }) => typeName(`${name}${fieldName(field.name)}Args`),
        isSchemaType: false,
        isValue: false,
        isLoose,
      });
    }
  }
  return claims;
}

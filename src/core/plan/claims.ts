import {
  isCompositeType,
  isEnumType,
  isInputObjectType,
  isInterfaceType,
  isObjectType,
  isScalarType,
} from 'graphql';
import { unboundNames } from './imports.js';
import type { Claim } from './names.js';
import type { Rules } from '../model/rules.js';

/** Every public name that the schema gives rise to. */
export function claimNames(rules: Rules): Claim[] {
  const claims: Claim[] = [];
  for (const type of rules.schema.types) {
    const { name } = type;
    const isLoose = rules.isLoose(type);
    const scalar = rules.settings.scalars.get(name);
    const borrows = [scalar?.input, scalar?.output].flatMap((spec) =>
      spec ? unboundNames(spec) : [],
    );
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
        borrows,
      });
    };

    claim('', isEnumType(type) || isInputObjectType(type) || !!scalar?.brand);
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

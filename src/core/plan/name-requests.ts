import {
  isCompositeType,
  isEnumType,
  isInputObjectType,
  isInterfaceType,
  isObjectType,
  isScalarType,
} from 'graphql';
import { unboundNames } from './imports.js';
import type { NameRequest } from './names.js';
import type { Rules } from '../model/rules.js';

/** Every public name that the schema gives rise to. */
export function requestNames(rules: Rules): NameRequest[] {
  const requests: NameRequest[] = [];
  for (const type of rules.schema.types) {
    const { name } = type;
    const isLoose = rules.isLoose(type);
    const scalar = rules.settings.scalars.get(name);
    const borrows = [scalar?.input, scalar?.output].flatMap((spec) =>
      spec ? unboundNames(spec) : [],
    );
    const request = (suffix: string, isValue: boolean): void => {
      requests.push({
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

    request('', isEnumType(type) || isInputObjectType(type) || !!scalar?.brand);
    if (isCompositeType(type) || (isEnumType(type) && isLoose)) request('Resolvers', false);
    if (isScalarType(type) && isLoose) request('ScalarConfig', false);
    if (isEnumType(type) && !rules.typesOnly) {
      request('Mapping', true);
      if (rules.schema.machines.has(name)) request('Machine', true);
    }
    if (!isObjectType(type) && !isInterfaceType(type)) continue;
    for (const field of rules.fieldsOf(type)) {
      if (field.args.length === 0) continue;
      requests.push({
        id: `${name}.${field.name}`,
        spell: ({ typeName, fieldName }) => typeName(`${name}${fieldName(field.name)}Args`),
        isSchemaType: false,
        isValue: false,
        isLoose,
      });
    }
  }
  return requests;
}

import {
  getNullableType,
  GraphQLList,
  GraphQLNonNull,
  isListType,
  isNonNullType,
  valueFromASTUntyped,
  type GraphQLField,
  type GraphQLOutputType,
} from 'graphql';
import { argumentOf, directivesOn } from '../schema/nodes.js';

/** A field's type with each level that `@semanticNonNull` names made non-null. */
export function semanticType(field: GraphQLField<unknown, unknown>): GraphQLOutputType {
  const [directive] = directivesOn(field, 'semanticNonNull');
  if (!directive) return field.type;
  const given = argumentOf(directive, 'levels');
  const levels: unknown[] = [(given && valueFromASTUntyped(given)) ?? 0].flat();

  function convert(type: GraphQLOutputType, level: number): GraphQLOutputType {
    const nullable = getNullableType(type);
    const inner = isListType(nullable)
      ? new GraphQLList(convert(nullable.ofType, level + 1))
      : nullable;
    return isNonNullType(type) || levels.includes(level) ? new GraphQLNonNull(inner) : inner;
  }
  return convert(field.type, 0);
}

// A loose type's name means its full shape, as in typescript-resolvers. `X$Value` is what its resolvers
// receive, and `X$Result` what they may return; both put models in place of shapes.
import {
  getNamedType,
  isAbstractType,
  isNonNullType,
  isUnionType,
  type GraphQLCompositeType,
  type GraphQLLeafType,
  type GraphQLObjectType,
} from 'graphql';
import { inlineShape, literal, union } from '../literals.js';
import { planModel } from '../plan-model.js';
import type { Alias, Property } from '../plan.js';
import type { Field, FieldOwner } from '../rules.js';
import type { Scope } from '../scope.js';

export function looseLeafValue(type: GraphQLLeafType, scope: Scope): Alias[] {
  const { value, plain } = scope.texts.of(type);
  return planModel(type, value, () => plain, scope) ?? [];
}

export function looseValues(type: GraphQLCompositeType, scope: Scope): Alias[] {
  const { rules, texts } = scope;
  const { plain, value, result } = texts.of(type);
  const members = (pick: 'plain' | 'value' | 'result'): string[] =>
    isAbstractType(type) ? rules.membersOf(type).map((member) => texts.of(member)[pick]) : [];
  const full: Alias = {
    name: plain,
    alternatives: isUnionType(type) ? members('plain') : [fullShape(type, scope)],
    doc: type,
  };
  if (!texts.holdsModels(type)) return [full];

  const withModels = (pick: 'value' | 'result'): string => {
    if (isAbstractType(type)) return union(members(pick));
    if (rules.isRoot(type)) return pick === 'value' ? '{ [key: string]: never }' : '$AnyValue';
    return replacingModels(type, pick, scope);
  };
  const model = planModel(type, value, () => withModels('value'), scope);
  return [
    full,
    ...(model ?? [
      { name: value, alternatives: [withModels('value')] },
      { name: result, alternatives: [withModels('result')] },
    ]),
  ];
}

function fullShape(type: FieldOwner, { rules, texts }: Scope): Property[] {
  const fields = rules.fieldsOf(type).map((field) => ({
    ...looseProperty(
      field,
      texts.looseShape(field.type, ({ plain }) => plain),
    ),
    doc: field,
  }));
  return isAbstractType(type)
    ? fields
    : [{ name: '__typename', type: literal(type.name), optional: true }, ...fields];
}

function replacingModels(
  type: GraphQLObjectType,
  pick: 'value' | 'result',
  { rules, texts }: Scope,
): string {
  const replaced = rules
    .fieldsOf(type)
    .filter((field) => texts.holdsModels(getNamedType(field.type)))
    .map((field) =>
      looseProperty(
        field,
        texts.looseShape(field.type, ({ value, result }) =>
          pick === 'value' ? value : `$Result<${result}>`,
        ),
      ),
    );
  const { plain } = texts.of(type);
  return replaced.length > 0 ? `$Replacing<${plain}, ${inlineShape(replaced)}>` : plain;
}

function looseProperty(field: Field, type: string): Property {
  return { name: field.name, type, optional: !isNonNullType(field.type) };
}

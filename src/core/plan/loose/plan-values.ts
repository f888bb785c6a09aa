// A loose type's name means its full shape, as in `typescript-resolvers`. `X$Value` is what its
// resolvers receive, and `X$Result` what they may return; both put models in place of shapes.
import {
  getNamedType,
  isAbstractType,
  isNonNullType,
  isUnionType,
  type GraphQLAbstractType,
  type GraphQLCompositeType,
  type GraphQLNamedType,
  type GraphQLObjectType,
} from 'graphql';
import { PLACEHOLDER } from '../../options/type-spec.js';
import { inlineShape, literal, union } from '../literals.js';
import type { Alias, Property } from '../plan.js';
import type { FieldOwner } from '../../model/rules.js';
import type { Scope } from '../scope.js';

type Position = 'value' | 'result';

export function looseLeafValue(type: GraphQLNamedType, scope: Scope): Alias[] {
  const { plain } = scope.texts.of(type);
  return scope.rules.modelOf(type) ? valueAliases(type, () => plain, scope) : [];
}

export function looseValues(type: GraphQLCompositeType, scope: Scope): Alias[] {
  const { rules, texts } = scope;
  const full = fullAlias(type, scope);
  if (!texts.holders.all.has(type)) return [full];

  const withModels = (position: Position): string => {
    if (isAbstractType(type)) return membersText(type, position, scope);
    if (rules.isRoot(type)) return position === 'value' ? '{ [key: string]: never }' : '$AnyValue';
    return replacingModels(type, position, scope);
  };
  return [full, ...valueAliases(type, withModels, scope)];
}

/** `X$Value` and `X$Result`. A model may be built from the shape, as `Partial<{T}>` is. */
function valueAliases(
  type: GraphQLNamedType,
  shapeIn: (position: Position) => string,
  { rules, texts, imports }: Scope,
): Alias[] {
  const { plain, value, result } = texts.of(type);
  const model = rules.modelOf(type);
  if (!model) {
    return [
      { name: value, alternatives: [shapeIn('value')] },
      { name: result, alternatives: [shapeIn('result')] },
    ];
  }
  const modelOn = (shape: string): string => imports.resolveModel(model, type.name, shape);
  if (value === result) return [{ name: value, alternatives: [modelOn(plain)], doc: type }];

  const [valueShape, resultShape] = [`${type.name}$Shape`, `${type.name}$ResultShape`];
  // Where a mapper names its own type, `typescript-resolvers` reads that as the full shape.
  const shapes = model.expression.includes(PLACEHOLDER) ? [resultShape] : [resultShape, plain];
  return [
    { name: valueShape, alternatives: [shapeIn('value')] },
    { name: resultShape, alternatives: [shapeIn('result')] },
    { name: value, alternatives: [modelOn(valueShape)], doc: type },
    { name: result, alternatives: shapes.map((shape) => `(${modelOn(shape)})`) },
  ];
}

function fullAlias(type: GraphQLCompositeType, scope: Scope): Alias {
  const { rules, texts, loose } = scope;
  const name = texts.of(type).plain;
  if (isUnionType(type)) {
    const members = rules.membersOf(type).map((member) => texts.of(member).plain);
    const future = loose.options.hasFutureMember ? ["{ __typename?: '%other' }"] : [];
    return { name, alternatives: [...members, ...future], doc: type };
  }
  const isInterface = loose.options.asInterface.has(isAbstractType(type) ? 'interface' : 'type');
  return { name, alternatives: [fullShape(type, scope)], doc: type, isInterface };
}

function fullShape(type: FieldOwner, { rules, loose }: Scope): Property[] {
  const { typename, avoidsOptional, isImmutable: isReadonly } = loose.options;
  const fields = rules.fieldsOf(type).map((field) => ({
    name: field.name,
    type: loose.plainField(field),
    optional: !isNonNullType(field.type) && !avoidsOptional.has('field'),
    isReadonly,
    doc: field,
  }));
  if (isAbstractType(type) || typename === 'absent') return fields;
  const optional = typename === 'optional';
  return [{ name: '__typename', type: literal(type.name), optional, isReadonly }, ...fields];
}

function membersText(type: GraphQLAbstractType, position: Position, scope: Scope): string {
  const { rules, texts, imports } = scope;
  const { defaultMapper } = rules.settings;
  const members = rules.membersOf(type).map((member) => {
    const text = texts.of(member)[position];
    return rules.isLooselyTagged(type) ? `$Tagged<${text}, ${literal(member.name)}>` : text;
  });
  if (!defaultMapper || defaultMapper.expression.includes(PLACEHOLDER)) return union(members);
  const model = imports.resolveModel(defaultMapper, type.name, texts.of(type).plain);
  return position === 'value' ? model : union([`(${model})`, ...members]);
}

function replacingModels(
  type: GraphQLObjectType,
  position: Position,
  { rules, texts, loose }: Scope,
): string {
  const { all, replaced } = texts.holders;
  function textOf(named: GraphQLNamedType): string {
    const { plain, value, result } = texts.of(named);
    if (position === 'value') return value;
    return `$Result<${loose.wrapped(replaced.has(named) ? result : `${result} | ${plain}`)}>`;
  }
  const fields = rules
    .fieldsOf(type)
    .filter((field) => (position === 'value' ? replaced : all).has(getNamedType(field.type)))
    .map((field) => {
      const fieldType = rules.typeOf(field);
      const isRequired = position === 'value' && loose.options.avoidsOptional.has('resolvers');
      return {
        name: field.name,
        type: loose.shape(fieldType, textOf),
        optional: !isNonNullType(fieldType) && !isRequired,
      };
    });
  const { plain } = texts.of(type);
  return fields.length > 0 ? `$Replacing<${plain}, ${inlineShape(fields)}>` : plain;
}

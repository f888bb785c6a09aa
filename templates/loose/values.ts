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
import { PLACEHOLDER } from '../../src/core/options/type-spec.js';
import { applied, compound, type Expression } from '../expressions.js';
import { inlineShape, literal, union, type Property } from '../literals.js';
import type { LooseWriter } from './writer.js';

type OutputPosition = 'value' | 'result';

export function writeLeafValue(type: GraphQLNamedType, out: LooseWriter): void {
  if (out.rules.modelOf(type)) writeValueAndResult(type, () => out.plain(type), out);
}

export function writeLooseValues(type: GraphQLCompositeType, out: LooseWriter): void {
  const withModels = (position: OutputPosition): string => {
    if (isAbstractType(type)) return anyMember(type, position, out);
    if (!out.rules.isRoot(type)) return replacingModels(type, position, out);
    return position === 'value' ? '{ [key: string]: never }' : out.runtime.type('$AnyValue');
  };
  writeFullShape(type, out);
  if (out.plan.modelReach.all.has(type)) writeValueAndResult(type, withModels, out);
}

/** `X$Value` and `X$Result`. A model may be built from the shape, as `Partial<{T}>` is. */
function writeValueAndResult(
  type: GraphQLNamedType,
  shapeIn: (position: OutputPosition) => string,
  out: LooseWriter,
): void {
  const [value, result] = [out.types.value(type), out.types.named(type, 'result').text];
  const model = out.rules.modelOf(type);
  if (!model) {
    out.alias(value, shapeIn('value'));
    out.alias(result, shapeIn('result'));
    return;
  }
  const plain = out.plain(type);
  const modelOn = (shape: string): string => out.configured.model(model, type.name, () => shape);
  if (value === result) return out.alias(value, modelOn(plain), { doc: type });

  const [valueShape, resultShape] = [`${type.name}$Shape`, `${type.name}$ResultShape`];
  // Where a mapper names its own type, `typescript-resolvers` reads that as the full shape.
  const shapes = model.expression.includes(PLACEHOLDER) ? [resultShape] : [resultShape, plain];
  out.alias(valueShape, shapeIn('value'));
  out.alias(resultShape, shapeIn('result'));
  out.alias(value, modelOn(valueShape), { doc: type });
  const models = shapes.map((shape) => `(${modelOn(shape)})`);
  out.union(result, models);
}

function writeFullShape(type: GraphQLCompositeType, out: LooseWriter): void {
  const { rules, options } = out;
  const name = out.plain(type);
  if (isUnionType(type)) {
    const members = rules.membersOf(type).map((member) => out.plain(member));
    const future = options.hasFutureMember ? ["{ __typename?: '%other' }"] : [];
    return out.union(name, [...members, ...future], { doc: type });
  }
  const { typename, avoidsOptional, isImmutable: isReadonly } = options;
  const fields: Property[] = rules.fieldsOf(type).map((field) => ({
    name: field.name,
    type: out.plainField(field),
    optional: !isNonNullType(field.type) && !avoidsOptional.has('field'),
    isReadonly,
    doc: field,
  }));
  const kind = isAbstractType(type) ? 'interface' : 'type';
  const optional = typename === 'optional';
  if (kind === 'type' && typename !== 'absent')
    fields.unshift({ name: '__typename', type: literal(type.name), optional, isReadonly });
  out.alias(name, fields, { doc: type, isInterface: options.asInterface.has(kind) });
}

function anyMember(type: GraphQLAbstractType, position: OutputPosition, out: LooseWriter): string {
  const { rules, types, runtime } = out;
  const { defaultMapper } = rules.settings;
  const model =
    defaultMapper &&
    !defaultMapper.expression.includes(PLACEHOLDER) &&
    out.configured.model(defaultMapper, type.name, () => out.plain(type));
  if (model && position === 'value') return model;
  const members = rules.membersOf(type).map((member) => {
    const { text } = types.named(member, position);
    return rules.isLooselyTagged(type) ? runtime.type('$Tagged', text, literal(member.name)) : text;
  });
  return union(model ? [`(${model})`, ...members] : members);
}

function replacingModels(
  type: GraphQLObjectType,
  position: OutputPosition,
  out: LooseWriter,
): string {
  const { rules, types } = out;
  const { all, replaced } = out.plan.modelReach;
  function write(named: GraphQLNamedType): Expression {
    const own = types.named(named, position);
    if (position === 'value') return own;
    const plain = types.named(named, 'plain');
    const result = replaced.has(named) ? own : compound(`${own.text} | ${plain.text}`);
    return applied('$Result', out.wrapped(result));
  }
  const isRequired = position === 'value' && out.options.avoidsOptional.has('resolvers');
  const fields = rules
    .fieldsOf(type)
    .filter((field) => (position === 'value' ? replaced : all).has(getNamedType(field.type)))
    .map((field) => ({
      name: field.name,
      type: out.shape(rules.typeOf(field), write),
      optional: !isNonNullType(rules.typeOf(field)) && !isRequired,
    }));
  const plain = out.plain(type);
  return fields.length > 0 ? out.runtime.type('$Replacing', plain, inlineShape(fields)) : plain;
}

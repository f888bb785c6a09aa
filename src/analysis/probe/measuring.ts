import { isEnumType, isObjectType, type GraphQLEnumType, type GraphQLNamedType } from 'graphql';
import { defaultOptions } from '../../core/options/read-options.js';
import { NamePatterns } from '../../core/options/name-patterns.js';
import type { Settings } from '../../core/options/settings.js';
import type { TypeSpec } from '../../core/options/type-spec.js';
import { refersToShape } from '../../core/plan/imports.js';
import { literal, union } from '../../../templates/literals.js';
import type { Rules } from '../../core/model/rules.js';
import type { ScalarValues } from './scalar-values.js';
import type { Coverage } from '../judge/coverage.js';

/**
 * graphql serializes these too, and an ObjectId is the usual one. Mongoose models often declare it
 * as `Schema.Types.ObjectId`, which has `auto`.
 */
const COERCED = {
  ID: 'string | number | { toJSON(): string } | { auto(turnOn: boolean): unknown }',
  String: 'string | { toHexString(): string }',
};

/** The type's model, unless that only waives its shape, as `Partial<{T}>` does. */
export function realModelOf(type: GraphQLNamedType, rules: Rules): TypeSpec | undefined {
  const model = rules.modelOf(type);
  if (!model || !rules.isLoose(type)) return model;
  const waives = refersToShape(model, type.name) && !/^(Omit|Pick)</.test(model.expression);
  return waives ? undefined : model;
}

/**
 * The settings under which the plan's types say what a model supplies. A loose type with no model
 * takes any object, because its own fields are measured against what it is really given.
 */
export function measuringSettings(
  rules: Rules,
  coverage: Coverage,
  scalarValues: ReadonlyMap<string, ScalarValues>,
): Settings {
  const { settings, schema } = rules;
  const mappers = new Map(settings.mappers);
  const scalars = new Map(settings.scalars);
  for (const type of schema.types.filter((one) => !rules.isRoot(one))) {
    const model = realModelOf(type, rules);
    if (model) mappers.set(type.name, model);
    else if (!rules.isLoose(type)) continue;
    else if (isObjectType(type)) {
      const readsNothing = rules.fieldsOf(type).every(({ name }) => coverage.has(type, name));
      mappers.set(type.name, { expression: readsNothing ? '{}' : 'object' });
    } else {
      const values = isEnumType(type) && writtenValues(type, rules, coverage);
      if (values) mappers.set(type.name, { expression: values });
      else mappers.delete(type.name);
    }
  }
  const taken = [...scalarValues].filter(
    ([name, { types }]) => scalars.has(name) && types.length > 0,
  );
  const wider = [
    ...Object.entries(COERCED),
    ...taken.map(([name, { types }]) => [name, union(types)] as const),
  ];
  for (const [name, expression] of wider) {
    const given = scalars.get(name);
    const { imported, expression: output = 'never' } = given?.output ?? given?.input ?? {};
    const widened = { expression: `${expression} | (${output})`, ...(imported && { imported }) };
    scalars.set(name, { ...given, output: widened });
  }
  return {
    ...settings,
    mappers,
    scalars,
    defaultMapper: undefined,
    strictScalars: false,
    useIndexSignature: false,
    requireResolvers: new NamePatterns(['*']),
    // These options shape how resolvers are written, not what graphql can read.
    looseOptions: defaultOptions().looseOptions,
  };
}

/** The internal values that a map among the resolvers gives an enum. */
function writtenValues(
  type: GraphQLEnumType,
  rules: Rules,
  coverage: Coverage,
): string | undefined {
  const { enumValues, enumModule } = rules.settings;
  if (enumModule ?? enumValues.has(type.name)) return undefined;
  const members = type
    .getValues()
    .map(({ name }) => ({ name, written: coverage.resolversOf(type, name)[0] }));
  const isUnknown = members.some(({ name, written }) =>
    written ? written.literal === undefined : coverage.doubtAbout(type, name),
  );
  if (isUnknown || coverage.has(type)) return 'any';
  if (members.every(({ written }) => !written)) return undefined;
  return union(members.map(({ name, written }) => literal(written?.literal ?? name)));
}

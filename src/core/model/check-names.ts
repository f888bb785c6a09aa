import {
  isAbstractType,
  isCompositeType,
  isEnumType,
  isInputObjectType,
  isInterfaceType,
  isLeafType,
  isObjectType,
  isScalarType,
  type GraphQLNamedType,
} from 'graphql';
import type { Severity } from '../../diagnostics/catalogue.js';
import type { ConfigPath, Report } from '../../diagnostics/report.js';
import type { LoadedSchema } from '../schema/load-schema.js';
import { excusesField } from '../options/name-patterns.js';
import { BUILT_IN_SCALARS, type Settings } from '../options/settings.js';

type Test = (type: GraphQLNamedType) => boolean;

/** Reports config entries that name nothing in the schema, or the wrong kind of thing. */
export function checkNames(settings: Settings, schema: LoadedSchema, report: Report): void {
  const { loose } = settings;
  const typesWhere = (test: Test): string[] => schema.types.filter(test).map(({ name }) => name);
  const fieldsWhere = (test: Test): string[] =>
    schema.types.flatMap((type) =>
      'getFields' in type && test(type)
        ? Object.keys(type.getFields()).map((field) => `${type.name}.${field}`)
        : [],
    );

  let allFields: Set<string> | undefined;

  function check(
    path: ConfigPath,
    names: Iterable<string>,
    expected: string,
    list: () => string[],
    severity?: Severity,
  ): void {
    const [option = ''] = path;
    let candidates: Set<string> | undefined;
    for (const name of names) {
      candidates ??= new Set(list());
      if (candidates.has(name)) continue;
      const exists =
        schema.graphql.getType(name) ?? (allFields ??= new Set(fieldsWhere(() => true))).has(name);
      const message = `${path.join('.')} names "${name}", which is not ${expected}.`;
      report.add('config-unknown-name', message, {
        configPath: [...path, name],
        fix: exists ? ADVICE[option] : report.suggest(name.replace(/^!/, ''), candidates),
        // typescript-resolvers ignores such entries, so a config that was written for it often has some.
        severity:
          severity ?? (!loose.isOff && !GENEVER_ONLY.includes(option) ? 'warning' : 'error'),
      });
    }
  }

  const isLoose: Test = ({ name }) => loose.has(name);
  const takesMapper: Test = (type) => isCompositeType(type) || (isLeafType(type) && isLoose(type));
  const hasResolvers: Test = (type) => isObjectType(type) || isInterfaceType(type);
  const hasProperties: Test = (type) =>
    isInputObjectType(type) ||
    settings.inherit.has(type.name) ||
    (isObjectType(type) && (settings.mappers.has(type.name) || !!settings.defaultMapper));

  check(['mappers'], settings.mappers.keys(), 'an object type, interface or union', () =>
    typesWhere(takesMapper),
  );
  check(['forceResolvers'], settings.forceResolvers, 'a field, interface or union', () => [
    ...typesWhere(isAbstractType),
    ...fieldsWhere(hasResolvers),
  ]);
  check(['inherit'], settings.inherit, 'an interface', () => typesWhere(isInterfaceType));
  check(['scalars'], settings.scalars.keys(), 'a scalar', () => [
    ...typesWhere(isScalarType),
    ...BUILT_IN_SCALARS,
  ]);
  check(['enumValues'], settings.enumValues.keys(), 'an enum', () => typesWhere(isEnumType));
  for (const [name, { values }] of settings.enumValues) {
    const type = schema.graphql.getType(name);
    if (!values || !isEnumType(type)) continue;
    check(['enumValues', name], values.keys(), `a value of ${name}`, () =>
      type.getValues().map((value) => value.name),
    );
  }
  check(['enumCase'], settings.enumCase.byType.keys(), 'an enum', () => typesWhere(isEnumType));
  const withProperties = 'an input or a type with a model';
  check(['propertyCase'], settings.propertyCase.byType.keys(), withProperties, () =>
    typesWhere(hasProperties),
  );
  check(['properties'], settings.properties.keys(), `a field of ${withProperties}`, () =>
    fieldsWhere(hasProperties),
  );
  const typeNames = typesWhere(() => true);
  check(['loose'], loose.unmatched(typeNames), 'a type', () => typeNames);
  const required = settings.requireResolvers.unmatched(typeNames);
  check(
    ['requireResolvers'],
    required.filter((entry) => !excusesField(entry)),
    'a type',
    () => typeNames,
  );
  if (required.some(excusesField)) {
    const fields = fieldsWhere((type) => hasResolvers(type) && isLoose(type));
    const stale = settings.requireResolvers.unmatched(fields).filter(excusesField);
    // Removing a field, or making its type strict, must not stop the generator.
    check(['requireResolvers'], stale, 'a field of a loose type', () => fields, 'warning');
  }
  check(['fieldContextTypes'], settings.fieldContextTypes.keys(), 'a field', () =>
    fieldsWhere(hasResolvers),
  );
  check(
    ['directiveContextTypes'],
    settings.directiveContextTypes.keys(),
    'a declared directive',
    () => schema.graphql.getDirectives().map(({ name }) => name),
  );
}

/** These options are genever's own, so an unknown type is always an error. */
const GENEVER_ONLY = ['loose', 'requireResolvers', 'inherit'];

/** For a name that exists, but is of the wrong kind. */
const ADVICE: Readonly<Record<string, string>> = {
  mappers:
    'Configure an enum under `enumValues`, and a scalar under `scalars`. Inputs take no model.',
  forceResolvers: 'List the fields one by one, as `Type.field`.',
  propertyCase: 'Give the type a model under `mappers`. A plain shape has the names of the schema.',
  properties: 'Give the type a model under `mappers`. A plain shape has the names of the schema.',
};

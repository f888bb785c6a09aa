// Every key that an output's config may have: how it is read, and what to say where it has no effect.
import { readDirectives } from './directive-settings.js';
import { readAvoided, readInterfaces, readTags } from './loose-options.js';
import {
  readCases,
  readEnums,
  readKeyedTypes,
  readModelPaths,
  readNames,
  readPatterns,
  readScalars,
} from './option-readers.js';
import type { ConfigValue } from './readers.js';
import type { OptionValues, ReadContext } from './settings.js';
import { readNamingConvention } from './spellings.js';

type Reader<Value> = (value: ConfigValue, context: ReadContext) => Value;

interface Option<Value = unknown> {
  /**
   * `loose` options are those of `typescript-resolvers` that shape loose types only, and genever
   * never follows its `unsupported` ones. The stock CLI adds its keys, or reads them for itself.
   */
  readonly kind: 'general' | 'loose' | 'unsupported' | 'stock CLI';
  readonly read: Reader<Value>;
  /** What to do where it has no effect. */
  readonly advice?: string;
}

const general = <Value>(read: Reader<Value>): Option<Value> => ({ kind: 'general', read });

const loose = <Value>(read: Reader<Value>, advice: string): Option<Value> => ({
  kind: 'loose',
  read,
  advice,
});

const unsupported = (advice: string): Option => ({ kind: 'unsupported', read: ignored, advice });

const ignored = (): undefined => undefined;
const type = (value: ConfigValue) => value.type();
const typesByName = (value: ConfigValue) => value.map(type);
const namePart = (value: ConfigValue) => value.namePart();
const flag = (value: ConfigValue) => value.truth();
const offByDefault = (value: ConfigValue) => value.truth() ?? false;
/** A strict enum is already both a union and a constant. */
const enumFlag: Reader<boolean | undefined> = (value, { earlier }) =>
  earlier.loose?.isOff ? undefined : value.truth();

const ADVICE = {
  required:
    'Remove it. A resolver is required exactly when nothing else supplies its field; `@resolver` requires more.',
  typename:
    'Remove it. Abstract values need `__typename` unless their type is marked `@resolver` or is `loose`.',
  abstract: 'Remove it. An abstract type is the union of its members, at every depth.',
  enums:
    'Remove it. An enum is a constant and a union; set its values with `enumValues` or `enumCase`.',
  wrappers:
    'Remove it. Results accept null, undefined and promises, and inputs are typed as graphql gives them.',
  signature:
    'Remove it. A resolver is a plain function; adapt other signatures with a wrapper of your own.',
  parent: 'Remove it, and give the type a model under `mappers`.',
  inherit: 'Remove it, and list the interface under `inherit`.',
  names: 'Remove it, and rename on import (`import { A as B }`) where you need another name.',
  directives: 'Remove it, and list the directive under `directives`.',
  layout:
    'Remove it. The output is one module of exported aliases; name it `*.d.ts` for types alone.',
  mappers: 'Remove it. A mapper that names no type is always reported.',
  client: "Move it to the config of the output that generates your client's operations.",
};

/** The type makes this list exactly the keys of `GeneverConfig`. They are read in this order. */
const SUPPORTED: { readonly [Key in keyof OptionValues]: Option<OptionValues[Key]> } = {
  loose: general(readPatterns),
  requireResolvers: general(readPatterns),
  contextType: general(type),
  mappers: general(typesByName),
  models: general(readModelPaths),
  forceResolvers: general((value) => readNames(value, 'a list of names')),
  scalars: general(readScalars),
  enumValues: general(readEnums),
  enumCase: general(readCases),
  propertyCase: general(readCases),
  properties: general((value) => value.map((one) => one.string("a property's name"))),
  asyncLists: general((value) => value.boolean() ?? false),
  directives: general(readDirectives),
  inherit: general((value) => readNames(value, 'a list of interfaces')),
  federation: general(offByDefault),
  prettier: general((value) => value.boolean()),
  typesPrefix: general(namePart),
  typesSuffix: general(namePart),
  namingConvention: general(readNamingConvention),
  mapperTypeSuffix: general((value) => value.namePart() ?? ''),
  defaultMapper: general(type),
  defaultScalarType: general(type),
  strictScalars: general(offByDefault),
  rootValueType: general(type),
  fieldContextTypes: general((value) => readKeyedTypes(value, 'Type.field')),
  directiveContextTypes: general((value) => readKeyedTypes(value, 'directive')),
  importExtension: general(
    (value) => value.string("an extension such as '.js'", /^(\.\w+)?$/) ?? '',
  ),
  makeResolverTypeCallable: general(flag),
  useIndexSignature: general(offByDefault),
  useTypeImports: general(ignored),
  enumsAsTypes: general(enumFlag),
  enumsAsConst: general(enumFlag),
  customDirectives: general((value) => ({
    semanticNonNull: offByDefault(value.at('semanticNonNull')),
  })),

  avoidOptionals: loose(readAvoided, ADVICE.required),
  nonOptionalTypename: loose(flag, ADVICE.typename),
  skipTypename: loose(flag, ADVICE.typename),
  resolversNonOptionalTypename: loose(readTags, ADVICE.typename),
  optionalResolveType: loose(flag, ADVICE.typename),
  useImplementingTypes: loose(flag, ADVICE.abstract),
  avoidCheckingAbstractTypesRecursively: loose(flag, ADVICE.abstract),
  futureProofUnions: loose(flag, ADVICE.abstract),
  constEnums: loose(flag, ADVICE.enums),
  numericEnums: loose(flag, ADVICE.enums),
  futureProofEnums: loose(flag, ADVICE.enums),
  allowEnumStringTypes: loose(flag, ADVICE.enums),
  ignoreEnumValuesFromSchema: loose(ignored, ADVICE.enums),
  maybeValue: loose(type, ADVICE.wrappers),
  inputMaybeValue: loose(type, ADVICE.wrappers),
  resolverTypeWrapperSignature: loose(type, ADVICE.wrappers),
  immutableTypes: loose(flag, ADVICE.wrappers),
  wrapFieldDefinitions: loose(flag, ADVICE.wrappers),
  fieldWrapperValue: loose(wrapperIf('wrapFieldDefinitions'), ADVICE.wrappers),
  wrapEntireFieldDefinitions: loose(flag, ADVICE.wrappers),
  entireFieldWrapperValue: loose(wrapperIf('wrapEntireFieldDefinitions'), ADVICE.wrappers),
  customResolverFn: loose(type, ADVICE.signature),
  customResolveInfo: loose(type, ADVICE.signature),
  optionalInfoArgument: loose(flag, ADVICE.signature),
  noSchemaStitching: loose(flag, ADVICE.signature),
  allowParentTypeOverride: loose(ignored, ADVICE.parent),
  addInterfaceFieldResolverTypes: loose(ignored, ADVICE.inherit),
  addUnderscoreToArgsType: loose(flag, ADVICE.names),
  allResolversTypeName: loose(namePart, ADVICE.names),
  resolverTypeSuffix: loose(namePart, ADVICE.names),
  internalResolversPrefix: loose(namePart, ADVICE.names),
  enumPrefix: loose(flag, ADVICE.names),
  enumSuffix: loose(flag, ADVICE.names),
  directiveResolverMappings: loose(typesByName, ADVICE.directives),
  directiveArgumentAndInputFieldMappings: loose(typesByName, ADVICE.directives),
  directiveArgumentAndInputFieldMappingTypeSuffix: loose(ignored, ADVICE.directives),
  declarationKind: loose(readInterfaces, ADVICE.layout),
  noExport: loose(ignored, ADVICE.layout),
  namespacedImportName: loose(namePart, ADVICE.layout),

  ignoreFieldConflicts: { kind: 'stock CLI', read: ({ raw }) => !!raw },
};

const OF_THE_STOCK_CLI: Option = { kind: 'stock CLI', read: ignored };

export const OPTIONS: Readonly<Record<string, Option>> = {
  ...SUPPORTED,

  onlyEnums: unsupported(ADVICE.layout),
  onlyOperationTypes: unsupported(ADVICE.layout),
  disableDescriptions: unsupported(ADVICE.layout),
  printFieldsOnNewLines: unsupported(ADVICE.layout),
  showUnusedMappers: unsupported(ADVICE.mappers),
  externalFragments: unsupported(ADVICE.client),
  fragmentImports: unsupported(ADVICE.client),
  includeExternalFragments: unsupported(ADVICE.client),
  inlineFragmentTypes: unsupported(ADVICE.client),

  emitLegacyCommonJSImports: OF_THE_STOCK_CLI,
  sort: OF_THE_STOCK_CLI,
  assumeValid: OF_THE_STOCK_CLI,
  assumeValidSDL: OF_THE_STOCK_CLI,
  skipDocumentsValidation: OF_THE_STOCK_CLI,
  commentDescriptions: OF_THE_STOCK_CLI,
  disableFederationDirectiveAndScalarInjection: OF_THE_STOCK_CLI,
  inputValueDeprecation: OF_THE_STOCK_CLI,
};

export function optionNames(...kinds: Option['kind'][]): string[] {
  return Object.entries(OPTIONS).flatMap(([name, { kind }]) => (kinds.includes(kind) ? name : []));
}

/** A wrapper counts only while its flag is on. */
function wrapperIf(key: keyof OptionValues): Reader<OptionValues['fieldWrapperValue']> {
  return (value, { earlier }) => (earlier[key] ? (value.type() ?? { expression: 'T' }) : undefined);
}

import type { Report } from '../diagnostics/report.js';
import { didYouMean } from '../diagnostics/suggest.js';
import type { GeneverConfig } from './genever-config.js';
import type { ConfigValue } from './readers.js';

const words = (text: string): string[] => text.split(/\s+/);

export const OPTIONS: readonly string[] = Object.keys({
  contextType: 0,
  mappers: 0,
  models: 0,
  forceResolvers: 0,
  scalars: 0,
  enumValues: 0,
  enumCase: 0,
  propertyCase: 0,
  properties: 0,
  loose: 0,
  federation: 0,
  prettier: 0,
  typesPrefix: 0,
  typesSuffix: 0,
  namingConvention: 0,
  mapperTypeSuffix: 0,
  defaultMapper: 0,
  defaultScalarType: 0,
  strictScalars: 0,
  rootValueType: 0,
  fieldContextTypes: 0,
  directiveContextTypes: 0,
  importExtension: 0,
  makeResolverTypeCallable: 0,
  useIndexSignature: 0,
  useTypeImports: 0,
  enumsAsTypes: 0,
  enumsAsConst: 0,
} satisfies Record<keyof GeneverConfig, 0>);

/** Keys that the stock CLI adds, or reads for itself. */
const OF_THE_STOCK_CLI = words(
  `emitLegacyCommonJSImports sort assumeValid assumeValidSDL skipDocumentsValidation
  commentDescriptions ignoreFieldConflicts disableFederationDirectiveAndScalarInjection
  inputValueDeprecation`,
);

/** typescript-resolvers' other options, under what to do instead. */
export const STOCK_OPTION_ADVICE: Readonly<Record<string, readonly string[]>> = {
  'Remove it. A resolver is required exactly when nothing else supplies its field; `@resolver` requires more.':
    words('avoidOptionals'),
  'Remove it. Abstract values need `__typename` unless their type is marked `@resolver` or is `loose`.':
    words('nonOptionalTypename skipTypename resolversNonOptionalTypename optionalResolveType'),
  'Remove it. An abstract type is the union of its members, at every depth.': words(
    'useImplementingTypes avoidCheckingAbstractTypesRecursively futureProofUnions',
  ),
  'Remove it. An enum is a constant and a union; set its values with `enumValues` or `enumCase`.':
    words(
      'constEnums numericEnums futureProofEnums allowEnumStringTypes ignoreEnumValuesFromSchema',
    ),
  'Remove it. Results accept null, undefined and promises, and inputs are typed as graphql gives them.':
    words(
      `maybeValue inputMaybeValue resolverTypeWrapperSignature fieldWrapperValue immutableTypes
      entireFieldWrapperValue wrapFieldDefinitions wrapEntireFieldDefinitions`,
    ),
  'Remove it. A resolver is a plain function; adapt other signatures with a wrapper of your own.':
    words('customResolverFn customResolveInfo optionalInfoArgument noSchemaStitching'),
  'Remove it, and give the type a model under `mappers`.': words('allowParentTypeOverride'),
  'Remove it. Write each resolver on the object types, sharing a function where they agree.': words(
    'addInterfaceFieldResolverTypes',
  ),
  'Remove it, and rename on import (`import { A as B }`) where you need another name.': words(
    `addUnderscoreToArgsType allResolversTypeName resolverTypeSuffix internalResolversPrefix
    enumPrefix enumSuffix`,
  ),
  'Remove it. Apply directives to the built schema, as with `mapSchema` of @graphql-tools/utils.':
    words(
      `directiveResolverMappings directiveArgumentAndInputFieldMappings customDirectives
      directiveArgumentAndInputFieldMappingTypeSuffix`,
    ),
  'Remove it. The output is one module of exported aliases; name it `*.d.ts` for types alone.':
    words(
      `declarationKind noExport namespacedImportName onlyEnums onlyOperationTypes
      disableDescriptions printFieldsOnNewLines`,
    ),
  'Remove it. A mapper that names no type is always reported.': words('showUnusedMappers'),
  "Move it to the config of the output that generates your client's operations.": words(
    'externalFragments fragmentImports includeExternalFragments inlineFragmentTypes',
  ),
};

/** Warns of keys that have no effect. Those of other plugins on the same output are let be. */
export function reportOtherOptions(
  config: ConfigValue,
  sharesOutput: boolean,
  report: Report,
): void {
  for (const key of config.keys) {
    if (OPTIONS.includes(key) || OF_THE_STOCK_CLI.includes(key)) continue;
    const configPath = [key];
    const advice = Object.entries(STOCK_OPTION_ADVICE).find(([, keys]) => keys.includes(key))?.[0];
    const suggestion = didYouMean(key, OPTIONS);
    if (advice) {
      const message = `"${key}" is an option of typescript-resolvers, and has no effect here.`;
      report.add('config-unsupported-option', message, { configPath, fix: advice });
    } else if (suggestion ?? !sharesOutput) {
      report.add('config-unknown-option', `"${key}" is not an option.`, {
        configPath,
        fix: suggestion,
      });
    }
  }
}

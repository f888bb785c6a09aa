import type { Report } from '../../diagnostics/report.js';
import { didYouMean } from '../../diagnostics/suggest.js';
import type { GeneverConfig } from './genever-config.js';
import type { LooseConfig } from './loose-config.js';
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
  asyncLists: 0,
  directives: 0,
  inherit: 0,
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
  requireResolvers: 0,
  customDirectives: 0,
} satisfies Record<Exclude<keyof GeneverConfig, keyof LooseConfig>, 0>);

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
  'Remove it, and list the interface under `inherit`.': words('addInterfaceFieldResolverTypes'),
  'Remove it, and rename on import (`import { A as B }`) where you need another name.': words(
    `addUnderscoreToArgsType allResolversTypeName resolverTypeSuffix internalResolversPrefix
    enumPrefix enumSuffix`,
  ),
  'Remove it, and list the directive under `directives`.': words(
    `directiveResolverMappings directiveArgumentAndInputFieldMappings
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

/** These change nothing that compiles, and genever does not follow them for loose types either. */
const NEVER_FOLLOWED = words(
  `onlyEnums onlyOperationTypes disableDescriptions printFieldsOnNewLines showUnusedMappers
  externalFragments fragmentImports includeExternalFragments inlineFragmentTypes`,
);

/** Warns of keys that have no effect. On a shared output, they may be another plugin's. */
export function reportOtherOptions(
  config: ConfigValue,
  { sharesOutput, hasLoose }: { sharesOutput: boolean; hasLoose: boolean },
  report: Report,
): void {
  for (const key of config.keys) {
    if (OPTIONS.includes(key) || OF_THE_STOCK_CLI.includes(key)) continue;
    const configPath = [key];
    const advice = Object.entries(STOCK_OPTION_ADVICE).find(([, keys]) => keys.includes(key))?.[0];
    if (advice) {
      const isForLoose = !NEVER_FOLLOWED.includes(key);
      if (sharesOutput || (isForLoose && hasLoose)) continue;
      const where = isForLoose ? 'on strict types' : 'here';
      const message = `"${key}" is an option of typescript-resolvers, and has no effect ${where}.`;
      report.add('config-unsupported-option', message, { configPath, fix: advice });
    } else if (!sharesOutput || OPTIONS.some((option) => isSlipFor(option, key))) {
      const fix = didYouMean(key, OPTIONS);
      report.add('config-unknown-option', `"${key}" is not an option.`, { configPath, fix });
    }
  }
}

/** One wrong letter, or two swapped, is a slip. A key that is further off belongs to someone else. */
function isSlipFor(option: string, key: string): boolean {
  const [a, b] = [option.toLowerCase(), key.toLowerCase()];
  let start = 0;
  while (start < a.length && a[start] === b[start]) start++;
  const isSwap = a[start] === b[start + 1] && a[start + 1] === b[start];
  const skips = [[1, 1], [1, 0], [0, 1], ...(isSwap ? [[2, 2]] : [])];
  return skips.some(([inA = 0, inB = 0]) => a.slice(start + inA) === b.slice(start + inB));
}

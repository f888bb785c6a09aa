// The forms of an output's config: as read, and as bound to a schema.
import type { Respell } from './cases.js';
import type { DirectiveSetting } from './directive-settings.js';
import type { GeneverConfig, LooseConfig } from './genever-config.js';
import type { LooseSettings } from './loose-options.js';
import type { NamePatterns } from './name-patterns.js';
import type { ConfigImport } from './readers.js';
import type { Convention, Spellings } from './spellings.js';
import type { TypeSpec } from './type-spec.js';

export const BUILT_IN_SCALARS = ['ID', 'String', 'Int', 'Float', 'Boolean'] as const;

export type BuiltInScalar = (typeof BUILT_IN_SCALARS)[number];

export interface ScalarSetting {
  readonly input?: TypeSpec | undefined;
  readonly output?: TypeSpec | undefined;
  readonly implementation?: TypeSpec | undefined;
  readonly brand?: BuiltInScalar | undefined;
}

export interface EnumSetting {
  readonly values?: ReadonlyMap<string, string | number>;
  readonly source?: TypeSpec | undefined;
}

export interface CaseSetting {
  readonly all: Respell | undefined;
  readonly byType: ReadonlyMap<string, Respell>;
}

type TypeOption =
  | 'contextType'
  | 'defaultMapper'
  | 'defaultScalarType'
  | 'rootValueType'
  | 'maybeValue'
  | 'inputMaybeValue'
  | 'resolverTypeWrapperSignature'
  | 'fieldWrapperValue'
  | 'entireFieldWrapperValue'
  | 'customResolverFn'
  | 'customResolveInfo';

type TypesByNameOption =
  | 'mappers'
  | 'fieldContextTypes'
  | 'directiveContextTypes'
  | 'directiveResolverMappings'
  | 'directiveArgumentAndInputFieldMappings';

/** The options that are read into another form than they are written in. */
interface ParsedOptions
  extends
    Record<TypeOption, TypeSpec | undefined>,
    Record<TypesByNameOption, ReadonlyMap<string, TypeSpec>>,
    Record<'asyncLists' | 'federation' | 'strictScalars' | 'useIndexSignature', boolean>,
    Record<'mapperTypeSuffix' | 'importExtension', string>,
    Record<'forceResolvers' | 'inherit', ReadonlySet<string>>,
    Record<'loose' | 'requireResolvers', NamePatterns>,
    Record<'enumCase' | 'propertyCase', CaseSetting> {
  models: readonly string[];
  /** A string is a module that exports the types of every scalar, under the scalar's name. */
  scalars: ReadonlyMap<string, ScalarSetting> | string;
  /** A string is a module that exports every enum under its own name. */
  enumValues: ReadonlyMap<string, EnumSetting> | string;
  properties: ReadonlyMap<string, string>;
  /** `false` for one that something else handles. Undefined if directives are not checked at all. */
  directives: ReadonlyMap<string, DirectiveSetting | false> | undefined;
  namingConvention: Convention | undefined;
  customDirectives: { semanticNonNull: boolean };
  avoidOptionals: LooseSettings['avoidsOptional'];
  declarationKind: LooseSettings['asInterface'];
  resolversNonOptionalTypename: LooseSettings['tags'];
}

/** What the table reads: a value for each key of `GeneverConfig`, and for one of the stock CLI's. */
export type OptionValues = {
  readonly [Key in keyof Required<GeneverConfig>]: Key extends keyof ParsedOptions
    ? ParsedOptions[Key]
    : GeneverConfig[Key];
} & { readonly ignoreFieldConflicts: boolean };

export interface ReadContext {
  /** The options that stand higher in the table. */
  readonly earlier: Partial<OptionValues>;
  /** Loads a `module#function` that `namingConvention` names. */
  readonly loadConvention?: (name: string) => Respell | undefined;
}

/** The config as it is read, before there is a schema. */
export interface Options extends Omit<OptionValues, keyof LooseConfig> {
  readonly spellings: Spellings;
  readonly looseOptions: LooseSettings;
  readonly imports: readonly ConfigImport[];
}

/** The options as they apply to one schema. `mappers` has the found and inherited models too. */
export interface Settings extends Options {
  readonly scalars: ReadonlyMap<string, ScalarSetting>;
  readonly enumValues: ReadonlyMap<string, EnumSetting>;
  /** A module that exports every enum under its own name. */
  readonly enumModule: string | undefined;
  /** The imports under `enumValues`, as `module#Export`, that are types and no values. */
  readonly typeOnlyExports: ReadonlySet<string>;
  /** The relative imports that name a folder with an index. */
  readonly folderImports: ReadonlySet<string>;
  /** By type, the interface whose model it has inherited. */
  readonly modelInheritedFrom: ReadonlyMap<string, string>;
}

export function exportOf(module: string, name: string): TypeSpec {
  return { expression: name, imported: { module, exported: name, local: name } };
}

// The options of `typescript` and `typescript-resolvers` that shape loose types, and no others.
import type { ConfigValue } from './readers.js';
import type { OptionValues } from './settings.js';
import type { TypeSpec } from './type-spec.js';

const AVOIDABLE = [
  'field',
  'object',
  'inputValue',
  'defaultValue',
  'resolvers',
  'query',
  'mutation',
  'subscription',
] as const;

const DECLARED = ['type', 'interface', 'input', 'arguments', 'scalar'] as const;

export type Declared = (typeof DECLARED)[number];

export interface LooseSettings {
  /** Each is an expression in `T`. */
  readonly maybe: TypeSpec | undefined;
  readonly inputMaybe: TypeSpec | undefined;
  readonly resultWrapper: TypeSpec | undefined;
  readonly fieldWrapper: TypeSpec | undefined;
  readonly entireFieldWrapper: TypeSpec | undefined;

  readonly isImmutable: boolean;
  readonly avoidsOptional: ReadonlySet<(typeof AVOIDABLE)[number]>;
  readonly asInterface: ReadonlySet<Declared>;
  readonly typename: 'optional' | 'required' | 'absent';
  /** Which abstract types' values carry `__typename`. */
  readonly tags: { unions: boolean; interfaces: boolean; except: readonly string[] };
  readonly usesImplementers: boolean;
  readonly looksForNestedAbstracts: boolean;
  readonly hasFutureMember: boolean;
  readonly futureEnumValue: 'none' | 'in the enum' | 'in fields';
  readonly enumKind: 'union' | 'enum' | 'const enum';
  readonly hasNumericEnums: boolean;
  readonly takesEnumStrings: boolean;
  /** The namespace under which a preset imports the output of the `typescript` plugin. */
  readonly typesNamespace: string | undefined;
  readonly inputsByDirective: ReadonlyMap<string, TypeSpec>;

  readonly resolverFunction: TypeSpec | undefined;
  readonly resolversByDirective: ReadonlyMap<string, TypeSpec>;
  readonly info: TypeSpec | undefined;
  readonly isInfoOptional: boolean;
  readonly takesStitching: boolean;
  readonly requiresResolveType: boolean;
  readonly internalPrefix: string;
}

export function looseSettingsOf(options: OptionValues): LooseSettings {
  const { enumsAsTypes: asTypes, enumsAsConst: asConst, constEnums: isConst } = options;
  const hasNumericEnums = !asTypes && !!options.numericEnums;
  // A union takes plain strings too, so an `enum` is emitted only where the config asks for one.
  const isEnum = hasNumericEnums || (!asTypes && !asConst && (asTypes === false || !!isConst));
  const futureEnumValue = asTypes ? 'in the enum' : 'in fields';
  const typename = options.nonOptionalTypename ? 'required' : 'optional';
  return {
    maybe: options.maybeValue,
    inputMaybe: options.inputMaybeValue ?? options.maybeValue,
    resultWrapper: options.resolverTypeWrapperSignature,
    fieldWrapper: options.fieldWrapperValue,
    entireFieldWrapper: options.entireFieldWrapperValue,

    isImmutable: !!options.immutableTypes,
    avoidsOptional: options.avoidOptionals,
    asInterface: options.declarationKind,
    typename: options.skipTypename ? 'absent' : typename,
    tags: options.resolversNonOptionalTypename,
    usesImplementers: !!options.useImplementingTypes,
    looksForNestedAbstracts: !options.avoidCheckingAbstractTypesRecursively,
    hasFutureMember: !!options.futureProofUnions,
    futureEnumValue: options.futureProofEnums ? futureEnumValue : 'none',
    enumKind: isEnum ? (isConst && !hasNumericEnums ? 'const enum' : 'enum') : 'union',
    hasNumericEnums,
    takesEnumStrings: !!options.allowEnumStringTypes,
    typesNamespace: options.namespacedImportName || undefined,
    inputsByDirective: options.directiveArgumentAndInputFieldMappings,

    resolverFunction: options.customResolverFn,
    resolversByDirective: options.directiveResolverMappings,
    info: options.customResolveInfo,
    isInfoOptional: !!options.optionalInfoArgument,
    takesStitching: options.noSchemaStitching === false,
    requiresResolveType: !(options.optionalResolveType ?? !options.avoidOptionals.has('resolvers')),
    internalPrefix: options.internalResolversPrefix ?? '__',
  };
}

export function readAvoided(option: ConfigValue): LooseSettings['avoidsOptional'] {
  if (option.isRecord) return new Set(AVOIDABLE.filter((key) => option.at(key).truth()));
  if (typeof option.raw !== 'string') return new Set(option.truth() ? AVOIDABLE : []);
  option.warn('is a string, which typescript-resolvers ignores.', 'Write true, or remove it.');
  return new Set();
}

export function readInterfaces(option: ConfigValue): LooseSettings['asInterface'] {
  const kindOf = (key: Declared): ConfigValue => (option.isRecord ? option.at(key) : option);
  const isClass = ({ raw }: ConfigValue): boolean =>
    typeof raw === 'string' && raw.endsWith('class');
  if (DECLARED.map(kindOf).some(isClass)) {
    option.warn('asks for classes, and gets interfaces.', "Write 'interface'.");
  }
  return new Set(DECLARED.filter((key) => (kindOf(key).raw ?? 'type') !== 'type'));
}

export function readTags(option: ConfigValue): LooseSettings['tags'] {
  const all = option.isRecord ? undefined : option.truth();
  return {
    unions: all ?? option.at('unionMember').truth() ?? false,
    interfaces: all ?? option.at('interfaceImplementingType').truth() ?? false,
    except: option.at('excludeTypes').list((name) => name.string()),
  };
}

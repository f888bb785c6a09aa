// The options of `typescript` and `typescript-resolvers` that shape loose types, and no others.
import type { ConfigValue } from './readers.js';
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

export function readLooseOptions(config: ConfigValue): LooseSettings {
  const is = (key: string): boolean | undefined => config.at(key).truth();
  const wrapper = (flag: string, key: string): TypeSpec | undefined =>
    is(flag) ? (config.at(key).type() ?? { expression: 'T' }) : undefined;
  const maybe = config.at('maybeValue').type();
  const avoidsOptional = readAvoided(config.at('avoidOptionals'));
  const [asTypes, asConst, isConst] = ['enumsAsTypes', 'enumsAsConst', 'constEnums'].map(is);
  const hasNumericEnums = !asTypes && !!is('numericEnums');
  // A union takes plain strings too, so an `enum` is emitted only where the config asks for one.
  const isEnum = hasNumericEnums || (!asTypes && !asConst && (asTypes === false || !!isConst));
  const futureEnumValue = asTypes ? 'in the enum' : 'in fields';
  const typename = is('nonOptionalTypename') ? 'required' : 'optional';
  return {
    maybe,
    inputMaybe: config.at('inputMaybeValue').type() ?? maybe,
    resultWrapper: config.at('resolverTypeWrapperSignature').type(),
    fieldWrapper: wrapper('wrapFieldDefinitions', 'fieldWrapperValue'),
    entireFieldWrapper: wrapper('wrapEntireFieldDefinitions', 'entireFieldWrapperValue'),

    isImmutable: is('immutableTypes') ?? false,
    avoidsOptional,
    asInterface: readInterfaces(config.at('declarationKind')),
    typename: is('skipTypename') ? 'absent' : typename,
    tags: readTags(config.at('resolversNonOptionalTypename')),
    usesImplementers: is('useImplementingTypes') ?? false,
    looksForNestedAbstracts: !is('avoidCheckingAbstractTypesRecursively'),
    hasFutureMember: is('futureProofUnions') ?? false,
    futureEnumValue: is('futureProofEnums') ? futureEnumValue : 'none',
    enumKind: isEnum ? (isConst && !hasNumericEnums ? 'const enum' : 'enum') : 'union',
    hasNumericEnums,
    takesEnumStrings: is('allowEnumStringTypes') ?? false,
    typesNamespace: config.at('namespacedImportName').namePart() || undefined,
    inputsByDirective: config.at('directiveArgumentAndInputFieldMappings').map((one) => one.type()),

    resolverFunction: config.at('customResolverFn').type(),
    resolversByDirective: config.at('directiveResolverMappings').map((one) => one.type()),
    info: config.at('customResolveInfo').type(),
    isInfoOptional: is('optionalInfoArgument') ?? false,
    takesStitching: is('noSchemaStitching') === false,
    requiresResolveType: !(is('optionalResolveType') ?? !avoidsOptional.has('resolvers')),
    internalPrefix: config.at('internalResolversPrefix').namePart() ?? '__',
  };
}

function readAvoided(option: ConfigValue): LooseSettings['avoidsOptional'] {
  if (option.isRecord) return new Set(AVOIDABLE.filter((key) => option.at(key).truth()));
  if (typeof option.raw !== 'string') return new Set(option.truth() ? AVOIDABLE : []);
  option.warn('is a string, which typescript-resolvers ignores.', 'Write true, or remove it.');
  return new Set();
}

function readInterfaces(option: ConfigValue): LooseSettings['asInterface'] {
  const kindOf = (key: Declared): ConfigValue => (option.isRecord ? option.at(key) : option);
  const isClass = ({ raw }: ConfigValue): boolean =>
    typeof raw === 'string' && raw.endsWith('class');
  if (DECLARED.map(kindOf).some(isClass)) {
    option.warn('asks for classes, and gets interfaces.', "Write 'interface'.");
  }
  return new Set(DECLARED.filter((key) => (kindOf(key).raw ?? 'type') !== 'type'));
}

function readTags(option: ConfigValue): LooseSettings['tags'] {
  const all = option.isRecord ? undefined : option.truth();
  return {
    unions: all ?? option.at('unionMember').truth() ?? false,
    interfaces: all ?? option.at('interfaceImplementingType').truth() ?? false,
    except: option.at('excludeTypes').list((name) => name.string()),
  };
}

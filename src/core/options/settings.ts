import type { Report } from '../../diagnostics/report.js';
import { CASES, type Respell } from './cases.js';
import { readDirectives, type DirectiveSetting } from './directive-settings.js';
import { readLooseOptions, type LooseSettings } from './loose-options.js';
import { readSpellings, type Spellings } from './spellings.js';
import { NamePatterns } from './name-patterns.js';
import { ConfigValue } from './readers.js';
import { reportOtherOptions } from './other-options.js';
import { readStockOptions, type StockSettings } from './stock-options.js';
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

/** The config in one form. Values of the wrong form are reported and left out. */
export interface Settings extends StockSettings {
  readonly contextType: TypeSpec | undefined;
  readonly mappers: ReadonlyMap<string, TypeSpec>;
  readonly forceResolvers: ReadonlySet<string>;
  readonly scalars: ReadonlyMap<string, ScalarSetting>;
  /** A module that exports a type for every scalar, under the scalar's name. */
  readonly scalarModule: string | undefined;
  readonly enumValues: ReadonlyMap<string, EnumSetting>;
  /** A module that exports every enum under its own name. */
  readonly enumModule: string | undefined;
  /** The imports, as `module#Export`, that a front end found to be types and no values. */
  readonly typeOnlyExports: ReadonlySet<string>;
  readonly enumCase: CaseSetting;
  readonly propertyCase: CaseSetting;
  readonly properties: ReadonlyMap<string, string>;
  readonly spellings: Spellings;
  readonly loose: NamePatterns;
  readonly looseOptions: LooseSettings;
  readonly requireResolvers: NamePatterns;
  readonly asyncLists: boolean;
  readonly federation: boolean;
  /** `false` for one that something else handles. Undefined if directives are not checked at all. */
  readonly directives: ReadonlyMap<string, DirectiveSetting | false> | undefined;
  readonly inherit: ReadonlySet<string>;
  /** By type, the interface whose model it has inherited. */
  readonly modelGivers: ReadonlyMap<string, string>;
}

export function readSettings(raw: unknown, sharesOutput: boolean, report: Report): Settings {
  const config = new ConfigValue(raw, [], report);
  if (!config.isRecord) new ConfigValue(raw, ['config'], report).refuse('an object');
  const loose = readPatterns(config.at('loose'));
  reportOtherOptions(config, { sharesOutput, hasLoose: !loose.isEmpty }, report);
  // The front ends act on these two.
  config.at('prettier').boolean();
  if (typeof config.at('models').raw !== 'string')
    readNames(config.at('models'), 'a path or a list of paths');

  const scalars = config.at('scalars');
  const isScalarModule = typeof scalars.raw === 'string' && !loose.isEmpty;
  const enumValues = config.at('enumValues');
  const isOneModule = typeof enumValues.raw === 'string';
  return {
    ...readStockOptions(config),
    contextType: config.at('contextType').type(),
    mappers: config.at('mappers').map((mapper) => mapper.type()),
    forceResolvers: readNames(config.at('forceResolvers'), 'a list of names'),
    scalars: isScalarModule ? new Map() : scalars.map((scalar) => readScalar(scalar, loose)),
    scalarModule: isScalarModule ? readModule(scalars) : undefined,
    enumValues: isOneModule ? new Map() : enumValues.map(readEnum),
    enumModule: isOneModule ? readModule(enumValues) : undefined,
    typeOnlyExports: new Set(),
    enumCase: readCases(config.at('enumCase')),
    propertyCase: readCases(config.at('propertyCase')),
    properties: config.at('properties').map((property) => property.string("a property's name")),
    spellings: readSpellings(config, !loose.isEmpty),
    loose,
    looseOptions: readLooseOptions(loose.isEmpty ? new ConfigValue({}, [], report) : config),
    requireResolvers: readPatterns(config.at('requireResolvers')),
    asyncLists: config.at('asyncLists').boolean() ?? false,
    directives: readDirectives(config.at('directives')),
    inherit: readNames(config.at('inherit'), 'a list of interfaces'),
    modelGivers: new Map(),
    federation: config.at('federation').truth() ?? false,
  };
}

function readModule(option: ConfigValue): string | undefined {
  return option.string("a module's path", /^#?[^#]+$/);
}

function readNames(list: ConfigValue, expected: string): Set<string> {
  return new Set(list.list((name) => name.string(), expected));
}

function readPatterns(option: ConfigValue): NamePatterns {
  if (typeof option.raw === 'boolean') return new NamePatterns(option.raw ? ['*'] : []);
  return new NamePatterns(option.list((entry) => entry.string(), 'true or a list of types'));
}

function readCases(cases: ConfigValue): CaseSetting {
  return cases.isRecord
    ? { all: undefined, byType: cases.map((value) => value.oneOf(CASES)) }
    : { all: cases.oneOf(CASES), byType: new Map() };
}

function readScalar(scalar: ConfigValue, loose: NamePatterns): ScalarSetting | undefined {
  if (!scalar.isRecord) {
    const input = scalar.type();
    return input && { input };
  }
  if (scalar.keys.includes('brand')) {
    const bases = Object.fromEntries(BUILT_IN_SCALARS.map((name) => [name, name]));
    return scalar.hasOnly(['brand']) ? { brand: scalar.at('brand').oneOf(bases) } : undefined;
  }
  if (!scalar.hasOnly(['input', 'output', 'implementation', 'brand'])) return undefined;
  const has = (key: string): boolean => scalar.at(key).raw !== undefined;
  const needsBoth = !loose.has(scalar.path.at(-1) ?? '');
  const hasTypes = needsBoth ? has('input') && has('output') : has('input') || has('output');
  if (!has('implementation') && !hasTypes) {
    return scalar.refuse('a type, { input, output }, { implementation } or { brand }');
  }
  return {
    input: scalar.at('input').type(),
    output: scalar.at('output').type(),
    implementation: scalar.at('implementation').value(),
  };
}

function readEnum(setting: ConfigValue): EnumSetting | undefined {
  if (setting.isRecord) return { values: setting.map(readInternalValue) };
  // A bare path means the export that has the enum's name.
  const isPath = typeof setting.raw === 'string' && /^[^#]*\/[^#]*$/.test(setting.raw);
  const name = setting.path.at(-1) ?? '';
  return { source: isPath ? exportOf(setting.raw, name) : setting.value() };
}

export function exportOf(module: string, name: string): TypeSpec {
  return { expression: name, imported: { module, exported: name, local: name } };
}

function readInternalValue(value: ConfigValue): string | number | undefined {
  const { raw } = value;
  if (typeof raw === 'string' || (typeof raw === 'number' && Number.isFinite(raw))) return raw;
  return value.refuse('a string or a number');
}

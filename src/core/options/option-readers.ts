// The readers of options that are more than a flag, a name or a type.
import { CASES } from './cases.js';
import { NamePatterns } from './name-patterns.js';
import type { ConfigValue } from './readers.js';
import {
  BUILT_IN_SCALARS,
  exportOf,
  type CaseSetting,
  type EnumSetting,
  type OptionValues,
  type ReadContext,
  type ScalarSetting,
} from './settings.js';
import { parseTypeSpec, type TypeSpec } from './type-spec.js';

function readModule(option: ConfigValue): string | undefined {
  const module = option.string("a module's path", /^#?[^#]+$/);
  if (module) option.imports.push({ module, configPath: option.path });
  return module;
}

export function readNames(list: ConfigValue, expected: string): Set<string> {
  return new Set(list.list((name) => name.string(), expected));
}

export function readPatterns(option: ConfigValue): NamePatterns {
  if (typeof option.raw === 'boolean') return new NamePatterns(option.raw ? ['*'] : undefined);
  const entries = option.list((entry) => entry.string(), 'true or a list of types');
  return new NamePatterns(Array.isArray(option.raw) || entries.length > 0 ? entries : undefined);
}

export function readCases(cases: ConfigValue): CaseSetting {
  return cases.isRecord
    ? { all: undefined, byType: cases.map((value) => value.oneOf(CASES)) }
    : { all: cases.oneOf(CASES), byType: new Map() };
}

export function readModelPaths(option: ConfigValue): string[] {
  if (typeof option.raw === 'string') return [option.raw];
  return option.list((path) => path.string(), 'a path or a list of paths');
}

export function readScalars(
  option: ConfigValue,
  { earlier: { loose } }: ReadContext,
): OptionValues['scalars'] {
  if (typeof option.raw === 'string' && !loose?.isOff) return readModule(option) ?? new Map();
  return option.map((scalar) => readScalar(scalar, loose));
}

function readScalar(
  scalar: ConfigValue,
  loose: NamePatterns | undefined,
): ScalarSetting | undefined {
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
  const needsBoth = !loose?.has(scalar.path.at(-1) ?? '');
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

export function readEnums(option: ConfigValue): OptionValues['enumValues'] {
  return typeof option.raw === 'string' ? (readModule(option) ?? new Map()) : option.map(readEnum);
}

function readEnum(setting: ConfigValue): EnumSetting | undefined {
  if (setting.isRecord) return { values: setting.map(readInternalValue) };
  // A bare path means the export that has the enum's name.
  const isPath = typeof setting.raw === 'string' && /^[^#]*\/[^#]*$/.test(setting.raw);
  const name = setting.path.at(-1) ?? '';
  return { source: isPath ? setting.noteImport(exportOf(setting.raw, name)) : setting.value() };
}

function readInternalValue(value: ConfigValue): string | number | undefined {
  const { raw } = value;
  if (typeof raw === 'string' || (typeof raw === 'number' && Number.isFinite(raw))) return raw;
  return value.refuse('a string or a number');
}

/** Reads a list of `key#./module#Type`. */
export function readKeyedTypes(list: ConfigValue, keyForm: string): Map<string, TypeSpec> {
  const entries = list.list((item): [string, TypeSpec] | undefined => {
    const [, key, type = ''] =
      /^@?([\w.]+)#(.+)$/s.exec(typeof item.raw === 'string' ? item.raw : '') ?? [];
    const spec = item.noteImport(parseTypeSpec(type));
    return key && spec ? [key, spec] : item.refuse(`'${keyForm}#./module.js#Export'`);
  });
  return new Map(entries);
}

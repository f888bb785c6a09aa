// The options that genever takes over from `typescript-resolvers`, translated for the plan.
import { own } from '../runtime/objects.js';
import { CONVENTIONS, keep, stockPascalCase, upperFirst, type Respell } from './cases.js';
import type { ConfigValue } from './readers.js';
import { parseTypeSpec, type TypeSpec } from './type-spec.js';

/** How generated names are spelled. */
export interface Spelling {
  readonly typeName: Respell;
  /** A field's part in the name of its `...Args` type. */
  readonly fieldName: Respell;
  readonly enumMember: Respell;
}

export interface StockSettings {
  readonly spelling: Spelling;
  /** How typescript-resolvers would spell them. Loose types are exported under both. */
  readonly stockSpelling: Spelling;
  readonly mapperTypeSuffix: string;
  readonly defaultMapper: TypeSpec | undefined;
  readonly defaultScalarType: TypeSpec | undefined;
  readonly strictScalars: boolean;
  readonly rootValueType: TypeSpec | undefined;
  /** By `Type.field`. */
  readonly fieldContextTypes: ReadonlyMap<string, TypeSpec>;
  readonly directiveContextTypes: ReadonlyMap<string, TypeSpec>;
  readonly importExtension: string;
  readonly callableOnly: boolean;
  /** Whether loose maps take any other key too. */
  readonly openMaps: boolean;
}

export function readStockOptions(config: ConfigValue): StockSettings {
  const affix = (key: string): string =>
    config.at(key).string('letters, digits or underscores', /^\w*$/) ?? '';
  const [prefix, suffix] = [affix('typesPrefix'), affix('typesSuffix')];
  const affixed = (spelling: Spelling): Spelling => ({
    ...spelling,
    typeName: (name) => prefix + spelling.typeName(name) + suffix,
  });
  const convention = readNamingConvention(config.at('namingConvention'));
  const extension = config.at('importExtension').string("an extension such as '.js'", /^(\.\w+)?$/);
  return {
    spelling: affixed({
      typeName: keep,
      enumMember: keep,
      ...convention,
      fieldName: fieldPart(convention),
    }),
    stockSpelling: affixed(convention ?? spellingOf(byParts(stockPascalCase), stockPascalCase)),
    mapperTypeSuffix: affix('mapperTypeSuffix'),
    defaultMapper: config.at('defaultMapper').type(),
    defaultScalarType: config.at('defaultScalarType').type(),
    strictScalars: config.at('strictScalars').boolean() ?? false,
    rootValueType: config.at('rootValueType').type(),
    fieldContextTypes: readKeyedTypes(config.at('fieldContextTypes'), 'Type.field'),
    directiveContextTypes: readKeyedTypes(config.at('directiveContextTypes'), 'directive'),
    importExtension: extension ?? '',
    openMaps: config.at('useIndexSignature').boolean() ?? false,
    callableOnly: config.at('makeResolverTypeCallable').boolean() ?? false,
  };
}

function fieldPart(convention: Spelling | undefined): Respell {
  return convention?.fieldName ?? upperFirst;
}

function spellingOf(typeName: Respell, enumMember: Respell): Spelling {
  return { typeName, fieldName: typeName, enumMember };
}

function byParts(respell: Respell): Respell {
  return (name) =>
    name
      .split('_')
      .map((part) => respell(part))
      .join('_');
}

/** Underscores survive where they do in typescript-resolvers, whose forms differ in this. */
function readNamingConvention(option: ConfigValue): Spelling | undefined {
  if (!option.isRecord) {
    const respell = readConvention(option);
    return respell && spellingOf(byParts(respell), respell);
  }
  option.hasOnly(['typeNames', 'enumValues', 'transformUnderscore']);
  const dropsUnderscores = option.at('transformUnderscore').boolean() ?? false;
  return spellingOf(
    readConvention(option.at('typeNames')) ??
      (dropsUnderscores ? stockPascalCase : byParts(stockPascalCase)),
    readConvention(option.at('enumValues')) ?? stockPascalCase,
  );
}

function readConvention(convention: ConfigValue): Respell | undefined {
  const { raw } = convention;
  if (typeof raw === 'function') return (name) => String((raw as (name: string) => unknown)(name));
  if (raw === 'keep') return keep;
  const name = /^(?:[a-z-]*-case[a-z-]*|lodash)#(\w+)$/.exec(
    typeof raw === 'string' ? raw : '',
  )?.[1];
  return (
    own(CONVENTIONS, name ?? '') ??
    convention.refuse(
      "'keep', a function, or a name such as 'change-case-all#pascalCase'",
      `Name one of ${Object.keys(CONVENTIONS).join(', ')}, or pass your own function itself.`,
    )
  );
}

/** Reads a list of `key#./module#Type`. */
function readKeyedTypes(list: ConfigValue, keyForm: string): Map<string, TypeSpec> {
  const entries = list.list((item): [string, TypeSpec] | undefined => {
    const [, key, type = ''] =
      /^@?([\w.]+)#(.+)$/s.exec(typeof item.raw === 'string' ? item.raw : '') ?? [];
    const spec = parseTypeSpec(type);
    return key && spec ? [key, spec] : item.refuse(`'${keyForm}#./module.js#Export'`);
  });
  return new Map(entries);
}

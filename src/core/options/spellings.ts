// How generated names are spelled: by genever, and by `typescript-resolvers` with the same config.
import { own } from '../../common/objects.js';
import { CONVENTIONS, keep, stockPascalCase, upperFirst, type Respell } from './cases.js';
import type { ConfigValue } from './readers.js';

export interface Spelling {
  readonly typeName: Respell;
  readonly enumName: Respell;
  /** A field's part in the name of its `...Args` type. */
  readonly fieldName: Respell;
  readonly enumMember: Respell;
  /** What follows a type's name in the name of its resolvers. */
  readonly resolversSuffix: string;
  readonly allResolvers: string;
}

export interface Spellings {
  readonly own: Spelling;
  /** Loose types are exported under this one too, which follows the convention and the affixes. */
  readonly conventional: Spelling;
  /** And under this one, which follows every option of `typescript-resolvers`. */
  readonly stock: Spelling;
}

interface Convention {
  readonly typeName: Respell;
  readonly enumMember: Respell;
}

export function readSpellings(config: ConfigValue, hasLoose: boolean): Spellings {
  const [prefix = '', suffix = ''] = ['typesPrefix', 'typesSuffix'].map((key) =>
    config.at(key).namePart(),
  );
  const affixed = ({ typeName, enumMember }: Convention, fieldName = typeName): Spelling => ({
    typeName: (name) => prefix + typeName(name) + suffix,
    enumName: (name) => prefix + typeName(name) + suffix,
    fieldName,
    enumMember,
    resolversSuffix: 'Resolvers',
    allResolvers: 'Resolvers',
  });
  const given = readNamingConvention(config.at('namingConvention'));
  const convention = given ?? { typeName: byParts(stockPascalCase), enumMember: stockPascalCase };
  const conventional = affixed(convention);
  const own = given ? conventional : affixed({ typeName: keep, enumMember: keep }, upperFirst);
  if (!hasLoose) return { own, conventional, stock: conventional };

  const enumPrefix = config.at('enumPrefix').truth() === false ? '' : prefix;
  const enumSuffix = config.at('enumSuffix').truth() === false ? '' : suffix;
  const separator = config.at('addUnderscoreToArgsType').truth() ? '_' : '';
  const memberPrefix = config.at('enumsAsConst').raw ? prefix : '';
  const stock: Spelling = {
    typeName: conventional.typeName,
    enumName: (name) => enumPrefix + convention.typeName(name) + enumSuffix,
    fieldName: (name) => separator + convention.typeName(name),
    enumMember: (name) => memberPrefix + (convention.enumMember(name) || name) + suffix,
    resolversSuffix: config.at('resolverTypeSuffix').namePart() ?? 'Resolvers',
    allResolvers: config.at('allResolversTypeName').namePart() ?? 'Resolvers',
  };
  return { own, conventional, stock };
}

function byParts(respell: Respell): Respell {
  return (name) =>
    name
      .split('_')
      .map((part) => respell(part))
      .join('_');
}

/** Underscores survive where they do in `typescript-resolvers`, whose forms differ in this. */
function readNamingConvention(option: ConfigValue): Convention | undefined {
  if (!option.isRecord) {
    const respell = readRespell(option);
    return respell && { typeName: byParts(respell), enumMember: respell };
  }
  option.hasOnly(['typeNames', 'enumValues', 'transformUnderscore']);
  const dropsUnderscores = option.at('transformUnderscore').truth() ?? false;
  return {
    typeName:
      readRespell(option.at('typeNames')) ??
      (dropsUnderscores ? stockPascalCase : byParts(stockPascalCase)),
    enumMember: readRespell(option.at('enumValues')) ?? stockPascalCase,
  };
}

/** The function behind a name such as `change-case-all#pascalCase`, if genever has it built in. */
export function builtInConvention(name: string): Respell | undefined {
  if (name === 'keep') return keep;
  return own(CONVENTIONS, /^(?:[a-z-]*-case[a-z-]*|lodash)#(\w+)$/.exec(name)?.[1] ?? '');
}

function readRespell(convention: ConfigValue): Respell | undefined {
  const { raw } = convention;
  if (typeof raw === 'function')
    return convention.guarded((name) => String((raw as Respell)(name)));
  return (
    (typeof raw === 'string' ? builtInConvention(raw) : undefined) ??
    convention.refuse(
      "'keep', a function, or a function's export, such as 'change-case-all#pascalCase'",
      `Name one of ${Object.keys(CONVENTIONS).join(', ')}, or an export that can be loaded from the working folder.`,
    )
  );
}

// How generated names are spelled: by genever, and by `typescript-resolvers` with the same config.
import { own } from '../../common/objects.js';
import { CONVENTIONS, keep, stockPascalCase, upperFirst, type Respell } from './cases.js';
import type { ConfigValue } from './readers.js';
import type { OptionValues, ReadContext } from './settings.js';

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

export interface Convention {
  readonly typeName: Respell;
  readonly enumMember: Respell;
}

export function spellingsOf(options: OptionValues): Spellings {
  const { typesPrefix: prefix = '', typesSuffix: suffix = '', namingConvention: given } = options;
  const affixed = ({ typeName, enumMember }: Convention, fieldName = typeName): Spelling => ({
    typeName: (name) => prefix + typeName(name) + suffix,
    enumName: (name) => prefix + typeName(name) + suffix,
    fieldName,
    enumMember,
    resolversSuffix: 'Resolvers',
    allResolvers: 'Resolvers',
  });
  const convention = given ?? { typeName: byParts(stockPascalCase), enumMember: stockPascalCase };
  const conventional = affixed(convention);
  const own = given ? conventional : affixed({ typeName: keep, enumMember: keep }, upperFirst);
  if (options.loose.isOff) return { own, conventional, stock: conventional };

  const enumPrefix = options.enumPrefix === false ? '' : prefix;
  const enumSuffix = options.enumSuffix === false ? '' : suffix;
  const separator = options.addUnderscoreToArgsType ? '_' : '';
  const memberPrefix = options.enumsAsConst ? prefix : '';
  const stock: Spelling = {
    typeName: conventional.typeName,
    enumName: (name) => enumPrefix + convention.typeName(name) + enumSuffix,
    fieldName: (name) => separator + convention.typeName(name),
    enumMember: (name) => memberPrefix + (convention.enumMember(name) || name) + suffix,
    resolversSuffix: options.resolverTypeSuffix ?? 'Resolvers',
    allResolvers: options.allResolversTypeName ?? 'Resolvers',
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
export function readNamingConvention(
  option: ConfigValue,
  context: ReadContext,
): Convention | undefined {
  if (!option.isRecord) {
    const respell = readRespell(option, context);
    return respell && { typeName: byParts(respell), enumMember: respell };
  }
  option.hasOnly(['typeNames', 'enumValues', 'transformUnderscore']);
  const dropsUnderscores = option.at('transformUnderscore').truth() ?? false;
  return {
    typeName:
      readRespell(option.at('typeNames'), context) ??
      (dropsUnderscores ? stockPascalCase : byParts(stockPascalCase)),
    enumMember: readRespell(option.at('enumValues'), context) ?? stockPascalCase,
  };
}

/** The function behind a name such as `change-case-all#pascalCase`, if genever has it built in. */
function builtInConvention(name: string): Respell | undefined {
  if (name === 'keep') return keep;
  return own(CONVENTIONS, /^(?:[a-z-]*-case[a-z-]*|lodash)#(\w+)$/.exec(name)?.[1] ?? '');
}

function readRespell(
  convention: ConfigValue,
  { loadConvention }: ReadContext,
): Respell | undefined {
  const { raw } = convention;
  const builtIn = typeof raw === 'string' ? builtInConvention(raw) : undefined;
  const given = typeof raw === 'string' && !builtIn ? loadConvention?.(raw) : raw;
  if (typeof given === 'function')
    return convention.guarded((name) => String((given as Respell)(name)));
  return (
    builtIn ??
    convention.refuse(
      "'keep', a function, or a function's export, such as 'change-case-all#pascalCase'",
      `Name one of ${Object.keys(CONVENTIONS).join(', ')}, or an export that can be loaded from the working folder.`,
    )
  );
}

import { camelCase, constantCase, kebabCase, pascalCase, snakeCase } from 'change-case';

export type Respell = (name: string) => string;

export const keep: Respell = (name) => name;

// A leading underscore is part of the name: `_id` is not `id`.
const options = { locale: false, prefixCharacters: '_', mergeAmbiguousCharacters: true } as const;

/** The values of `enumCase` and `propertyCase`. */
export const CASES: Readonly<Record<string, Respell>> = {
  camelCase: (name) => camelCase(name, options),
  PascalCase: (name) => pascalCase(name, options),
  snake_case: (name) => snakeCase(name, options),
  CONSTANT_CASE: (name) => constantCase(name, options),
  'kebab-case': (name) => kebabCase(name, options),
  lowercase: (name) => name.toLowerCase(),
  UPPERCASE: (name) => name.toUpperCase(),
  keep,
};

export const upperFirst: Respell = (name) => name.charAt(0).toUpperCase() + name.slice(1);

/** Most names are plain words in camel case. A loose output spells thousands, and splitting is slow. */
const PLAIN_WORDS = /^[A-Za-z][a-z]+(?:[A-Z][a-z]+)*$/;

export const stockPascalCase: Respell = (name) =>
  PLAIN_WORDS.test(name) ? upperFirst(name) : pascalCase(name, { locale: false });

/** The functions of `change-case` that `namingConvention` can name. */
export const CONVENTIONS: Readonly<Record<string, Respell>> = {
  pascalCase: stockPascalCase,
  camelCase: (name) => camelCase(name, { locale: false }),
  snakeCase: (name) => snakeCase(name, { locale: false }),
  constantCase: (name) => constantCase(name, { locale: false }),
  lowerCase: (name) => name.toLowerCase(),
  upperCase: (name) => name.toUpperCase(),
  lowerCaseFirst: (name) => name.charAt(0).toLowerCase() + name.slice(1),
  upperCaseFirst: upperFirst,
};

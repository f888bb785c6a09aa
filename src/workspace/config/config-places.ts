// Where the stock CLI looks for a config, and in its order, so that both find the same file.
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { isObject, entriesOf } from '../../common/objects.js';
import { absolutePath, statOf, tryReadText } from '../../host/disk.js';

const spell = (stem: string, endings: string): string[] =>
  endings.split(' ').map((ending) => `${stem}.${ending}`);

const CODEGEN_NAMES = [
  ...spell('codegen', 'json yaml yml js ts config.js'),
  ...spell('.codegenrc', 'json yaml yml js ts'),
  'package.json',
  ...spell('codegen', 'mts cts mjs cjs'),
];

const GRAPHQL_CONFIG_NAMES = [
  ...spell('graphql.config', 'ts cts mts js cjs mjs json yaml yml toml'),
  '.graphqlrc',
  ...spell('.graphqlrc', 'ts cts mts js cjs mjs json yml yaml toml'),
  'package.json',
  '.graphqlconfig',
  ...spell('.graphqlconfig', 'json yaml yml'),
];

export function findCodegenConfig(folder: string): string | undefined {
  return firstOf(folder, CODEGEN_NAMES, 'codegen');
}

/** The nearest GraphQL Config file, from `folder` up to the home folder. It may not be for codegen. */
export function findGraphQLConfig(folder: string): string | undefined {
  const here = absolutePath(folder);
  const found = firstOf(here, GRAPHQL_CONFIG_NAMES, 'graphql');
  const isTop = here === homedir() || here === dirname(here);
  return found ?? (isTop ? undefined : findGraphQLConfig(dirname(here)));
}

export function mentionsCodegen(path: string): boolean {
  return !!tryReadText(path)?.includes('codegen');
}

function firstOf(folder: string, names: readonly string[], key: string): string | undefined {
  const name = names.find((candidate) => {
    const path = join(folder, candidate);
    return statOf(path)?.isFile() && (candidate !== 'package.json' || hasKey(path, key));
  });
  return name && absolutePath(folder, name);
}

function hasKey(path: string, key: string): boolean {
  const text = tryReadText(path) ?? '';
  try {
    return isObject(entriesOf(JSON.parse(text))[key]);
  } catch {
    // Loading it will show where it is broken.
    return new RegExp(`"${key}"\\s*:\\s*\\{`).test(text);
  }
}

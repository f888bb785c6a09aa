// Loads installed packages: a project's own, and those of ours that a plain run must not wait for.
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type * as Babel from '@babel/parser';
import type * as GetTsconfig from 'get-tsconfig';
import type * as PackageMaps from 'resolve-pkg-maps';
import type * as Tinyglobby from 'tinyglobby';
import { entriesOf, type Entries } from '../common/objects.js';
import { absolutePath, readBytes } from './disk.js';

interface Libraries {
  '@babel/parser': typeof Babel;
  'get-tsconfig': typeof GetTsconfig;
  'resolve-pkg-maps': typeof PackageMaps;
  tinyglobby: typeof Tinyglobby;
}

const loaded: Partial<Libraries> = {};

/** One of genever's dependencies, loaded at its first use. */
export function library<Name extends keyof Libraries>(name: Name): Libraries[Name] {
  return (loaded[name] ??= createRequire(import.meta.url)(name) as Libraries[Name]);
}

/** Node's `require`, as a module in the folder has it. */
export function requireFrom(folder = '.'): NodeJS.Require {
  return createRequire(absolutePath(folder, 'package.json'));
}

/** The folder's package.json. Empty if it is missing or malformed. */
export function readManifest(folder: string): Entries {
  try {
    return entriesOf(JSON.parse(readBytes(join(folder, 'package.json')).toString().trim()));
  } catch {
    return {};
  }
}

export interface InstalledPackage {
  readonly folder: string;
  readonly version: string;
  readonly bin: Readonly<Record<string, string | undefined>>;
}

/** The copy of a package that a module in `from` would load. */
export function findPackage(name: string, from = '.'): InstalledPackage | undefined {
  try {
    const folder = dirname(requireFrom(from).resolve(`${name}/package.json`));
    return { version: '', bin: {}, ...readManifest(folder), folder };
  } catch {
    return undefined;
  }
}

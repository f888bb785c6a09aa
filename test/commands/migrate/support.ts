import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { STOCK } from '../../analysis/support.js';
import { TSC } from '../../support/compile.js';
import { genever, runNode } from '../../support/processes.js';

export const migrate = (folder: string, ...args: string[]) =>
  genever(folder, 'migrate', '--allow-dirty', ...args);

export function codegenOf(config: object = {}, plugins = STOCK) {
  const generates = { 'out.ts': { plugins, config } };
  return JSON.stringify({ schema: 'schema.graphql', generates }, null, 2);
}

/** The text of each file, by its path from the folder. */
export function textsIn(folder: string): Record<string, string> {
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => relative(folder, join(parentPath, name)).replaceAll('\\', '/'))
    .filter((path) => !/^(\.git|node_modules)\//.test(path));
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(folder, path), 'utf8')]));
}

export function optionsIn(folder: string, output = 'out.ts'): Record<string, unknown> {
  return JSON.parse(textsIn(folder)['codegen.json']).generates[output].config ?? {};
}

/** The errors under the project's own tsconfig. They have no line, as an edit may move them. */
export async function errorsIn(folder: string, args = ['--noEmit']) {
  const { stdout, stderr, code } = await runNode([TSC, '--pretty', 'false', ...args], folder);
  if (code !== 0 && !stdout) throw new Error(`tsc did not run: ${stderr}`);
  const errors = stdout.split(/^(?=\S)/m).filter((text) => text.trim());
  return errors.map((text) => text.replace(/\(\d+,\d+\)/, '').trim());
}

/**
 * A small server. Its output stands in for that of typescript-resolvers, since a migration only
 * needs to recognise it, and the project to compile with it.
 */
export const SMALL = {
  'schema.graphql': 'type Query { tide: Int  depth: Int }',
  'codegen.json': codegenOf(),
  'out.ts': `export type Maybe<T> = T | null;
export type ResolverTypeWrapper<T> = Promise<T> | T;
export type Resolvers = { Query?: { tide?: () => Maybe<number>; depth?: () => Maybe<number> } };\n`,
  'tides.ts': `import type { Resolvers } from './out.js';
export const tides: Resolvers = { Query: { tide: () => 3 } };\n`,
  'main.ts': `import type { Resolvers } from './out.js';
import { tides } from './tides.js';
const depths: Resolvers = { Query: { depth: () => 12 } };
export const resolvers = [tides, depths];\n`,
};

import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { makeFolder, type Files } from '../support/folders.js';
import { genever } from '../support/processes.js';

export const STOCK = ['typescript', 'typescript-resolvers'];

export function tsconfigOf(options: object = {}, rest: object = {}) {
  const base = { strict: true, module: 'nodenext', lib: ['es2022'], types: [], skipLibCheck: true };
  return JSON.stringify({ compilerOptions: { ...base, ...options }, ...rest });
}

/** A server on typescript-resolvers, unless `files` replaces its config. */
export function serverIn(files: Files, parent?: string) {
  const config = { schema: '*.graphql', generates: { 'out.ts': { plugins: STOCK } } };
  const base = {
    'package.json': '{ "type": "module" }',
    'tsconfig.json': tsconfigOf(),
    'codegen.json': JSON.stringify(config),
  };
  return makeFolder({ ...base, ...files }, parent);
}

export async function audited(folder: string, ...args: string[]) {
  const { stdout, stderr, code } = await genever(folder, 'audit', '--format', 'json', ...args);
  if (!stdout) throw new Error(stderr);
  const json = JSON.parse(stdout);
  const named = (list: { code: string; coordinate: string }[]) =>
    list.map(({ code, coordinate }) => `${coordinate} ${code}`);
  return { code, stderr, json, found: named(json.findings), doubtful: named(json.doubtful) };
}

/** Each path, with the time at which a file was last written. */
export function stateOf(folder: string) {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .sort()
    .map((name) => {
      const stats = statSync(join(folder, name));
      return stats.isFile() ? `${name} ${stats.mtimeMs}` : name;
    });
}

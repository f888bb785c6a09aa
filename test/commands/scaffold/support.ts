import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { tsconfigOf } from '../../analysis/support.js';
import { makeFolder, type Files } from '../../support/folders.js';
import { genever, runNode } from '../../support/processes.js';

const STUB = /throw new Error\(\s*['"](\S+) is not written yet\.['"] satisfies never,?\s*\);/g;

export function configOf(config: object = {}, output = 'generated.ts') {
  const generates = { [output]: { plugins: ['genever/plugin'], config } };
  return JSON.stringify({ schema: 'schema/**/*.{graphql,gql}', generates });
}

export function projectOf(files: Files, config: object = {}, parent?: string) {
  return makeFolder(
    {
      'package.json': '{ "type": "module" }',
      'tsconfig.json': tsconfigOf(),
      'codegen.json': configOf(config),
      ...files,
    },
    parent,
  );
}

export async function scaffolded(folder: string, ...args: string[]) {
  expect(await genever(folder)).toMatchObject({ code: 0 });
  const result = await genever(folder, 'scaffold', ...(args.length > 0 ? args : ['resolvers']));
  expect(result.code).toBe(0);
  expect(
    result.stderr.match(/(?<=warning )[\w-]+/g)?.filter((code) => code !== 'not-checked') ?? [],
  ).toEqual([]);
  return result.stdout;
}

export async function answerOf(folder: string, file = 'main.js') {
  const { stdout, stderr } = await runNode([file], folder);
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

export function read(folder: string, name: string) {
  return readFileSync(join(folder, name), 'utf8');
}

/** The stubs of each module under a folder. */
export function stubsIn(folder: string, name = 'resolvers') {
  const top = join(folder, name);
  const files = existsSync(top) ? readdirSync(top, { recursive: true, encoding: 'utf8' }) : [];
  const modules = files.filter((file) => /\.[cm]?ts$/.test(file) && existsSync(join(top, file)));
  const entries = modules.map(
    (file) => [file, [...read(top, file).matchAll(STUB)].map(([, one]) => one)] as const,
  );
  return Object.fromEntries(entries.filter(([, stubs]) => stubs.length > 0));
}

/** Replaces the bodies of the named stubs, and nothing else. A list gives a scalar's two bodies. */
export function fillIn(
  folder: string,
  bodies: Record<string, string | string[]>,
  name = 'resolvers',
) {
  for (const file of Object.keys(stubsIn(folder, name))) {
    const filled = read(folder, join(name, file)).replace(STUB, (stub, coordinate) => {
      const body = bodies[coordinate];
      if (body === undefined) return stub;
      return `return ${Array.isArray(body) ? body.shift() : body};`;
    });
    writeFileSync(join(folder, name, file), filled);
  }
}

/** A server made of the code that the command printed, which logs the answer to a query. */
export function serverFrom(printed: string, query: string) {
  return `import { graphql } from 'graphql';
import { createSchema } from './generated.js';
${printed.match(/^ {2}\S.*/gm)?.join('\n')}
void graphql({ schema, source: ${JSON.stringify(query)} }).then((result) => console.log(JSON.stringify(result)));`;
}

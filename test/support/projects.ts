import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { makeFolder, type Files } from './folders.js';
import { genever } from './processes.js';

export const SDL = '"Café"\ntype Query {\n  hello: String\n}\n';

export function configOf(
  schema: unknown = 'schema.graphql',
  config: object = {},
  rest: object = {},
) {
  return { schema, generates: { 'out.ts': { plugins: ['genever/plugin'], config } }, ...rest };
}

/** A folder with a schema and a codegen.json, unless `files` replaces them. */
export function project(files: Files = {}, config: object = configOf()) {
  return makeFolder({
    'schema.graphql': SDL,
    'codegen.json': JSON.stringify(config, null, 1),
    ...files,
  });
}

export function outputIn(folder: string, name = 'out.ts') {
  return readFileSync(join(folder, name), 'utf8');
}

export async function generated(folder: string, run = genever) {
  expect(await run(folder)).toMatchObject({ code: 0 });
  return outputIn(folder);
}

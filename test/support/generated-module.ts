import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { transformSync } from 'esbuild';
import { expect } from 'vitest';
import { generate } from '../../src/core/generate.js';
import { makeFolder } from './folders.js';

/** The generated module, with its types stripped and not checked. */
export async function generatedModule(body: string, config: object) {
  const { text, diagnostics } = generate({ sources: [{ name: 'schema.graphql', body }], config });
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  const folder = makeFolder({ 'generated.mjs': transformSync(text ?? '', { loader: 'ts' }).code });
  return import(pathToFileURL(join(folder, 'generated.mjs')).href);
}

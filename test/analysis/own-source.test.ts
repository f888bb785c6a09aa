import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { makeFolder } from '../support/folders.js';
import { audited } from './support.js';

// The example's project holds genever's own analysis, which passes `resolvers` round in cycles.
test('the audit comes to an end in code that it cannot follow, and still judges the server', async () => {
  const folder = makeFolder({ 'package.json': '{ "type": "module" }' });
  for (const name of [
    'src',
    'templates',
    'schema',
    'codegen.ts',
    'directives.graphql',
    'tsconfig.json',
  ])
    cpSync(name, join(folder, name), { recursive: true });

  const { code, json } = await audited(folder);
  const statuses = new Set(json.fields.map(({ status }: { status: string }) => status));
  expect({ code, statuses }).toEqual({ code: 0, statuses: new Set(['resolver', 'supplied']) });
}, 120_000);

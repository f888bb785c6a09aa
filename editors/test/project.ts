// The monorepo that each editor opens. Only `api` has a genever with a language server.
import { execFileSync } from 'node:child_process';
import { mkdirSync, realpathSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { makeFolder } from '../../test/support/folders.js';

const API = {
  'package.json': '{ "type": "module" }',
  'tsconfig.json': JSON.stringify({
    compilerOptions: { strict: true, module: 'nodenext', skipLibCheck: true, types: [] },
  }),
  'codegen.yml': `schema: schema.graphql
generates:
  generated.ts:
    plugins: [genever/plugin]
    config: { mappers: { Ship: './models.js#ShipRow' } }
`,
  'schema.graphql': `type Query {
  ship: Ship
}

type Ship {
  name: String!
  crew: Int!
  motto: String!
}
`,
  'models.ts': `export interface ShipRow {
  name: string;
  sailors: string[];
  motto: string | null;
}
`,
  'resolvers.ts': `import { createSchema } from './generated.js';

export const schema = createSchema({
  Query: {
    ship: () => null,
  },
  Ship: {
    crew: ({ sailors }) => sailors.length,
  },
});
`,
};

const OTHERS = {
  'web/search.graphql': '{ ship { name } }',
  'legacy/old.graphql': 'type Query { ok: Boolean }',
  'legacy/node_modules/genever/package.json':
    '{ "version": "0.0.1", "bin": { "genever": "cli.js" } }',
  'legacy/node_modules/genever/cli.js': `console.log('Usage\\n  genever audit');`,
};

const LINKS = {
  genever: '.',
  '.bin/genever': 'dist/cjs/cli.js',
  graphql: 'node_modules/graphql',
  typescript: 'node_modules/typescript-7',
};

/** It is outside the checkout, so that no folder above it has a genever or a config. */
export function makeMonorepo() {
  const api = Object.entries(API).map(([name, text]) => [`api/${name}`, text]);
  const root = makeFolder({ ...Object.fromEntries(api), ...OTHERS }, realpathSync(tmpdir()));
  for (const [name, target] of Object.entries(LINKS)) {
    const link = join(root, 'api/node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(resolve(target), link);
  }
  execFileSync('node_modules/.bin/genever', { cwd: join(root, 'api'), stdio: 'pipe' });
  return root;
}

/** Matches resolvers.ts once `Ship` has a stub for `motto`, beside the resolver that it had. */
export const WITH_STUB =
  /Ship: \{\n {4}crew: .*sailors\.length,\n[^]*^ {4}motto: .*\n +throw new Error/m;

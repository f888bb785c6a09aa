// The project that the language server's tests edit.
import { onTestFinished, vi } from 'vitest';
import { GENEVER } from '../../support/processes.js';
import { startClient, type ClientOptions } from './client.js';

export function configWith(config: object = {}, plugins = ['genever/plugin']) {
  const mappers = { Ship: './models.js#ShipRow' };
  return JSON.stringify({
    schema: ['*.graphql', 'sdl.ts'],
    generates: { 'generated.ts': { plugins, config: { mappers, ...config } } },
  });
}

export const HARBOUR = {
  // The search for configs ends here, and so leaves out this repository's own.
  '.git/HEAD': '',
  'package.json': '{ "type": "module" }',
  'tsconfig.json': JSON.stringify({
    compilerOptions: {
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      module: 'nodenext',
      lib: ['es2022'],
      types: [],
    },
  }),
  'codegen.json': configWith(),
  'query.graphql': 'type Query {\n  ship: Ship\n}\n',
  'ship.graphql': '"A vessel."\ntype Ship {\n  name: String!\n  motto: String\n  crew: Int!\n}\n',
  'sdl.ts': 'export const sdl = /* GraphQL */ `\n  extend type Query { flagship: Ship }\n`;\n',
  'models.ts': 'export interface ShipRow {\n  name: string;\n  motto: string | null;\n}\n',
  'main.ts': `import { createSchema } from './generated.js';
export const schema = createSchema({
  Query: { ship: () => null, flagship: () => null },
  Ship: {
    crew: () => 3,
  },
});
`,
};

export function soon<Result>(check: () => Result | Promise<Result>) {
  return vi.waitFor(check, { timeout: 40_000, interval: 25 });
}

/** A client that is stopped when the test ends. */
export async function edit(folder: string, options?: ClientOptions) {
  const client = await startClient(GENEVER, folder, options);
  onTestFinished(() => client.stop());
  return client;
}

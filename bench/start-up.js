// What a cold start costs a server, from its loaded modules to its first answer.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { GENEVER, runNode } from './measure.js';
import { github } from './workloads.js';

const SERVER = `import { deepStrictEqual } from 'node:assert/strict';
import { makeExecutableSchema } from '@graphql-tools/schema';
import { graphql } from 'graphql';
import { createResolvers, createSchema, typeDefs } from './generated.js';
import { resolvers } from './resolvers.js';

const build = {
  createSchema: () => createSchema(resolvers),
  createResolvers: () => makeExecutableSchema({ typeDefs, resolvers: createResolvers(resolvers) }),
  stock: () => makeExecutableSchema({ typeDefs, resolvers }),
}[process.argv[2]];

const start = performance.now();
const contextValue = { load: async () => ({ login: 'ada' }) };
const result = await graphql({ schema: build(), source: '{ viewer { login } }', contextValue });
const time = performance.now() - start;
deepStrictEqual(JSON.stringify(result), '{"data":{"viewer":{"login":"ada"}}}');
console.log(time);`;

/** Contenders for `inTurn`. Each run is a new process, on the large workload. */
export function startUpContenders() {
  const { folder } = github(1).ours;
  runNode([GENEVER], folder);
  const sources = ['generated.ts', 'resolvers.ts', 'scalars.ts'];
  buildSync({ entryPoints: sources.map((file) => join(folder, file)), outdir: folder });
  writeFileSync(join(folder, 'server.js'), SERVER);
  const starting = (way) => () => ({ time: Number(runNode(['server.js', way], folder).stdout) });
  return Object.fromEntries(
    ['createSchema', 'stock', 'createResolvers'].map((way) => [way, starting(way)]),
  );
}

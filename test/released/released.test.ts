// Servers as users committed them. Each `generated.ts` under `output-1/` was written by the
// release 75668ef. Never edit one, or generate over it: add a folder for a later format.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSubgraphSchema } from '@apollo/subgraph';
import { makeExecutableSchema } from '@graphql-tools/schema';
import { execute, parse, subscribe, type GraphQLSchema } from 'graphql';
import { beforeAll, describe, expect, test } from 'vitest';
import { compile, type CompileError } from '../support/compile.js';
import { makeFolder } from '../support/folders.js';
import { genever } from '../support/processes.js';
import { firstEvent } from '../support/streams.js';

const SERVERS = ['strict', 'loose', 'subgraph'];
const root = makeFolder({ 'package.json': '{ "type": "module" }' });
let errors: CompileError[];

beforeAll(async () => {
  for (const state of ['committed', 'regenerated'])
    cpSync('test/released/output-1', join(root, state), { recursive: true });
  for (const name of SERVERS)
    expect(await genever(join(root, 'regenerated', name))).toMatchObject({ code: 0, stderr: '' });
  errors = await compile(root, { isolatedDeclarations: false });
});

async function answer(schema: GraphQLSchema, source: string) {
  const request = { schema, document: parse(source), contextValue: { currency: 'EUR' } };
  const result = source.startsWith('subscription')
    ? await firstEvent(subscribe(request))
    : await execute(request);
  return JSON.parse(JSON.stringify(result));
}

describe.each(['committed', 'regenerated'])('with its %s output', (state) => {
  test.each(SERVERS)('the %s server compiles and answers', async (name) => {
    expect(errors.filter(({ file }) => file.startsWith(`${state}/${name}/`))).toEqual([]);
    const folder = join(root, state, name);
    const load = (file: string) => import(pathToFileURL(join(folder, file)).href);
    const { schema, resolvers } = await load('server.js');
    const { typeDefs } = await load('generated.js');
    const fromParts =
      name === 'subgraph'
        ? buildSubgraphSchema([{ typeDefs: parse(typeDefs), resolvers }])
        : makeExecutableSchema({ typeDefs, resolvers });

    const answers = JSON.parse(readFileSync(join(folder, 'answers.json'), 'utf8'));
    for (const [source, data] of Object.entries(answers)) {
      expect(await answer(schema, source)).toEqual({ data });
      expect(await answer(fromParts, source)).toEqual({ data });
    }
  });
});

// What users committed with a release. 75668ef wrote each `generated.ts` under `output-1/`, and
// 4c695c2 those under `output-2/` and the baseline in `baseline-1/`. Never edit these folders, or
// generate over them: add a folder for a later format.
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSubgraphSchema } from '@apollo/subgraph';
import { makeExecutableSchema, mergeSchemas } from '@graphql-tools/schema';
import { execute, parse, subscribe, type GraphQLSchema } from 'graphql';
import { beforeAll, describe, expect, test } from 'vitest';
import { audited } from '../analysis/support.js';
import { compile, type CompileError } from '../support/compile.js';
import { makeFolder } from '../support/folders.js';
import { genever } from '../support/processes.js';
import { firstEvent } from '../support/streams.js';

const SERVERS = ['output-1', 'output-2'].flatMap((format) =>
  ['strict', 'loose', 'subgraph'].map((name) => `${format}/${name}`),
);
const root = makeFolder({ 'package.json': '{ "type": "module" }' });
let errors: CompileError[];

beforeAll(async () => {
  for (const name of SERVERS) {
    for (const state of ['committed', 'regenerated'])
      cpSync(join('test/released', name), join(root, state, name), { recursive: true });
    expect(await genever(join(root, 'regenerated', name))).toMatchObject({ code: 0, stderr: '' });
  }
  errors = await compile(root, { isolatedDeclarations: false });
});

function entriesIn(file: string) {
  return Object.entries(JSON.parse(readFileSync(file, 'utf8')));
}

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
    const fromParts = name.endsWith('subgraph')
      ? buildSubgraphSchema([{ typeDefs: parse(typeDefs), resolvers }])
      : makeExecutableSchema({ typeDefs, resolvers });

    const merged = name.endsWith('subgraph') ? [mergeSchemas({ schemas: [schema] })] : [];

    const answers = entriesIn(join(folder, 'answers.json'));
    const refusalsFile = join(folder, 'refusals.json');
    const refusals = existsSync(refusalsFile) ? entriesIn(refusalsFile) : [];
    for (const built of [schema, fromParts, ...merged]) {
      for (const [source, data] of answers) expect(await answer(built, source)).toEqual({ data });
      for (const [source, message] of refusals)
        expect(await answer(built, source)).toMatchObject({ errors: [{ message }] });
    }
  });
});

test('a released baseline opens, and holds back each of its findings', async () => {
  const folder = makeFolder({ 'package.json': '{ "type": "module" }' });
  cpSync('test/released/baseline-1', folder, { recursive: true });
  const stored = readFileSync(join(folder, 'baseline.json'), 'utf8');
  const { code, json } = await audited(folder, '--baseline', 'baseline.json');

  expect({ code, mended: json.mended }).toEqual({ code: 0, mended: [] });
  for (const entry of JSON.parse(stored).findings)
    expect(json.findings).toContainEqual(expect.objectContaining({ ...entry, known: true }));
  expect(readFileSync(join(folder, 'baseline.json'), 'utf8')).toBe(stored);
});

import { readdirSync, rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { leaveServerPreset } from '../../src/analysis/migration/server-preset.js';
import { Report } from '../../src/diagnostics/report.js';
import { withHost } from '../../src/host/disk.js';
import { nodeHost } from '../../src/host/node-host.js';
import { loadProject } from '../../src/typescript/project.js';
import { editConfig } from '../../src/workspace/config/edit/edit-config.js';
import { loadWorkspace } from '../../src/workspace/workspace.js';
import { compile } from '../support/compile.js';
import { writeFiles, type Files } from '../support/folders.js';
import { genever, runNode } from '../support/processes.js';
import { serverIn } from './support.js';

const HEADER = '/* This file was automatically generated. DO NOT UPDATE MANUALLY. */';

const SERVER = {
  'src/book/schema.graphql': `scalar DateTime
    enum Kind { HARD_BACK }
    type Query { book: Book }
    type Book { id: ID!  title: String!  added: DateTime!  kind: Kind! }`,
  'src/book/schema.mappers.ts':
    'export interface BookMapper { id: number; name: string; added: Date }',
  'src/resolvers.generated.ts': `${HEADER}
    import { DateTimeResolver } from 'graphql-scalars';
    import type { Resolvers } from './types.generated.js';
    export const resolvers: Resolvers = {
      Query: { book: () => ({ id: 1, name: 'Tern', added: new Date(0) }) },
      Book: { title: ({ name }) => name, kind: () => 'HARD_BACK' },
      DateTime: DateTimeResolver,
    };`,
  'src/typeDefs.generated.ts': 'export const typeDefs = {};',
  'src/schema.generated.graphqls': 'type Query',
  'src/main.ts': `import { makeExecutableSchema } from '@graphql-tools/schema';
    import { graphql } from 'graphql';
    import { resolvers } from './resolvers.generated.js';
    import { typeDefs } from './typeDefs.generated.js';
    const schema = makeExecutableSchema({ typeDefs, resolvers });
    const { data } = await graphql({ schema, source: '{ book { id title added kind } }' });
    export const answer = JSON.stringify([typeDefs.kind, data]);`,
};

async function leave(files: Files, presetConfig: object = {}, root: object = {}) {
  const preset = '@eddeee888/gcg-typescript-resolver-files';
  const generates = { src: { schema: 'src/*/schema.graphql', preset, presetConfig } };
  const folder = serverIn({
    ...SERVER,
    'codegen.json': JSON.stringify({ ...root, generates }),
    ...files,
  });
  return withHost(nodeHost(folder), async () => {
    const report = new Report();
    const workspace =
      (await loadWorkspace(undefined, report, { runsCode: false })) ?? expect.fail();
    const output = workspace.outputs[0] ?? expect.fail();
    const server = (await workspace.serverOf(output)) ?? expect.fail();
    const { change, files, obstacles } = leaveServerPreset(
      output,
      server,
      loadProject(undefined, server.outputPath, report) ?? expect.fail(),
    );
    return {
      folder,
      obstacles,
      options: change.replacement?.entry.config,
      config: await editConfig(workspace.config, [change]),
      files: Object.fromEntries([...files].map(([path, text]) => [relative(folder, path), text])),
    };
  });
}

test('the server compiles and answers without the preset', async () => {
  const root = { config: { typesPrefix: 'Client' } };
  const { folder, files, config, options, obstacles } = await leave({}, {}, root);
  expect(obstacles).toEqual([]);
  expect(options).toMatchObject({
    models: './**/*.mappers.ts',
    scalars: { DateTime: 'Date | string' },
  });
  expect(files['src/resolvers.ts']).toBe(
    SERVER['src/resolvers.generated.ts'].slice(HEADER.length).trimStart(),
  );
  writeFiles(folder, { ...files, 'codegen.json': config });
  for (const [name, text] of Object.entries(files)) if (!text) rmSync(join(folder, name));

  expect(await genever(folder)).toMatchObject({
    code: 0,
    stderr: expect.not.stringMatching(/warning/),
  });
  expect(readdirSync(join(folder, 'src')).sort()).toEqual([
    'book',
    'main.ts',
    'resolvers.ts',
    'typeDefs.ts',
    'types.generated.ts',
  ]);
  expect(await compile(folder, { noEmit: false, rootDir: 'src', outDir: 'out' })).toEqual([]);
  const script = "import('./out/main.js').then(({ answer }) => console.log(answer))";
  expect(JSON.parse((await runNode(['-e', script], folder)).stdout)).toEqual([
    'Document',
    { book: { id: '1', title: 'Tern', added: '1970-01-01T00:00:00.000Z', kind: 'HARD_BACK' } },
  ]);
});

test('mappers are listed where `models` would bind more than the preset did', async () => {
  const { options } = await leave({
    'src/old.mappers.ts': 'export interface QueryModel {}',
    'src/kind.ts': "import type { KindResolvers } from './types.generated.js';",
  });
  expect(options).not.toHaveProperty('models');
  expect(options).toHaveProperty('mappers', {
    Book: './book/schema.mappers.js#BookMapper',
    Kind: "'HARD_BACK'",
  });
});

test("each module's map gets a name that is free, and unused typeDefs go", async () => {
  const map = "import type { Resolvers } from './../types.generated';";
  const { files, obstacles } = await leave(
    {
      'src/resolvers.generated.ts': undefined,
      'src/typeDefs.generated.ts': undefined,
      'src/book/resolvers.generated.ts': `${HEADER}\n${map}`,
      'src/book/resolvers/index.ts': '',
      'src/book/typeDefs.generated.ts': '',
      'src/main.ts':
        '\uFEFF// resolvers.generated\r\nexport * from "./book/resolvers.generated";\r\n',
    },
    { resolverMainFileMode: 'modules', typeDefsFileMode: 'modules', mergeSchema: false },
  );
  expect(obstacles).toEqual([]);
  expect(files).toStrictEqual({
    'src/book/resolvers.generated.ts': undefined,
    'src/book/resolvers.main.ts': map,
    'src/book/typeDefs.generated.ts': undefined,
    'src/main.ts': '\uFEFF// resolvers.generated\r\nexport * from "./book/resolvers.main";\r\n',
  });
});

test.each<[RegExp, Files, object?]>([
  [/Run graphql-codegen first/, { 'src/resolvers.generated.ts': undefined }],
  [
    /load\.ts finds resolvers\.generated/,
    { 'src/load.ts': 'load(`${root}/**/resolvers.generated.*`);' },
  ],
  [/load\.ts reads schema\.generated/, { 'src/load.ts': "read('src/schema.generated.graphqls');" }],
  [/typeDefs\.generated\.ts would go stale/, {}, { typeDefsFileMode: 'mergedWhitelisted' }],
])('a person is told: %s', async (obstacle, files, presetConfig) => {
  expect((await leave(files, presetConfig)).obstacles).toEqual([expect.stringMatching(obstacle)]);
});

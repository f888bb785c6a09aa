import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { indexResolvers } from '../../src/analysis/source/index-resolvers.js';
import { planStubFor } from '../../src/analysis/stubs/add-stubs.js';
import { applyEdits } from '../../src/diagnostics/edits.js';
import { Report } from '../../src/diagnostics/report.js';
import { withHost } from '../../src/host/disk.js';
import { nodeHost } from '../../src/host/node-host.js';
import { nodesAt, parseModule } from '../../src/typescript/parse-module.js';
import { loadProject } from '../../src/typescript/project.js';
import { loadWorkspace } from '../../src/workspace/workspace.js';
import type { Files } from '../support/folders.js';
import { serverIn } from './support.js';

const SDL = `type Query { ship: Ship  found: Found }
  type Ship { crew: Int  motto: String }  union Found = Ship  scalar Day`;
const SERVE = `import { makeExecutableSchema } from '@graphql-tools/schema';
  import { resolvers } from './resolvers.js';
  makeExecutableSchema({ typeDefs: '', resolvers });`;

/** The file that gains the stub, its new text, and the names of what holds the stub there. */
function stubbed(coordinate: string, files: Files) {
  const folder = serverIn({ 'schema.graphql': SDL, 'out.ts': '', 'main.ts': SERVE, ...files });
  return withHost(nodeHost(folder), async () => {
    const report = new Report();
    const workspace = await loadWorkspace(join(folder, 'codegen.json'), report, {
      runsCode: false,
    });
    const server = await workspace.serverOf(workspace.outputs[0]);
    const project = loadProject(undefined, server.outputPath, report);
    const written = indexResolvers(project, server);
    const edits = planStubFor({ coordinate }, { server, project, written });
    if (!edits) return undefined;
    expect(edits.filter(({ span }) => span.start !== span.end)).toEqual([]);
    const { path } = edits[0].span.source;
    const text = applyEdits(readFileSync(path, 'utf8'), edits);
    const names = nodesAt(parseModule(path, text), text.indexOf('throw new'))
      .flatMap((node) => node.key?.name ?? node.id?.name ?? [])
      .reverse();
    return { text, place: `${relative(folder, path)} ${names.join('.')}` };
  });
}

const QUERY = 'Query: { ship: () => null }';

test.each([
  ['Ship.motto', `export const resolvers = { ${QUERY} };`, 'resolvers.Ship.motto'],
  ['Found', `export const resolvers = { ${QUERY}, };`, 'resolvers.Found.__resolveType'],
  [
    'Ship.motto',
    `const Ship = {/* None. */}; export const resolvers = { ${QUERY}, Ship };`,
    'Ship.motto',
  ],
  [
    'Ship.motto',
    `const base = { Ship: {} }; export const resolvers = { ...base, ${QUERY} };`,
    'base.Ship.motto',
  ],
  [
    'Ship.motto',
    `const own = { crew() {} }; export const resolvers = { ${QUERY}, Ship: { ...own } };`,
    'resolvers.Ship.motto',
  ],
  [
    'Ship.motto',
    `const same = (one) => one; export const resolvers = { ${QUERY}, Ship: same({ crew() {} }) };`,
    'resolvers.Ship.motto',
  ],
  [
    'Ship.motto',
    `const Ship = {}; function make() { const Ship = {}; return { ${QUERY}, Ship }; } export const resolvers = make();`,
    'make.Ship.motto',
  ],
  [
    'Ship.motto',
    `const a = { ${QUERY} }, b = { Ship: { crew() {} } }; export const resolvers = { ...a, ...b };`,
    'b.Ship.motto',
  ],
  [
    'Ship.motto',
    `import { make } from 'yard'; export const resolvers = { ${QUERY}, Ship: make() };`,
    undefined,
  ],
  [
    'Ship.motto',
    `import { rest } from 'yard'; export const resolvers = { ...rest, ${QUERY} };`,
    undefined,
  ],
  ['Ship.motto', `export const resolvers = { ${QUERY}, Ship: { motto: undefined } };`, undefined],
  ['Query.ship', `export const resolvers = { ${QUERY} };`, undefined],
  ['Ship.keel', `export const resolvers = { ${QUERY} };`, undefined],
])('on typescript-resolvers, %s in %s', async (coordinate, code, names) => {
  const result = await stubbed(coordinate, { 'resolvers.ts': code });
  expect(result?.place).toBe(names && `resolvers.ts ${names}`);
});

test.each([
  ['', "import { GraphQLScalarType } from 'graphql';\n", 'GraphQLScalarType'],
  [
    "import { Kind } from 'graphql';\n",
    "import { GraphQLScalarType, Kind } from 'graphql';\n",
    'GraphQLScalarType',
  ],
  [
    "import * as gql from 'graphql';\n",
    "import * as gql from 'graphql';\n",
    'gql.GraphQLScalarType',
  ],
  [
    "import type { GraphQLScalarType } from 'graphql';\n",
    "import type { GraphQLScalarType } from 'graphql';\nimport { GraphQLScalarType as GraphQLScalarType_ } from 'graphql';\n",
    'GraphQLScalarType_',
  ],
])("a scalar's class is imported once, after %j", async (before, after, name) => {
  const { text } = await stubbed('Day', {
    'resolvers.ts': `${before}export const resolvers = { ${QUERY} };`,
  });
  expect([text.split('export')[0], /Day: new (\S+)\(/.exec(text)[1]]).toEqual([after, name]);
});

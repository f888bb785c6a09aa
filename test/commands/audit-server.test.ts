import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, test } from 'vitest';
import { audited, serverIn, STOCK, tsconfigOf } from '../analysis/support.js';
import { genever, GENEVER } from '../support/processes.js';

const TIDES = { 'schema.graphql': 'type Query { tide: Int!  ebb: Int }' };

function isRunning(pid: number) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

test.concurrent('an async function gives maps, through an alias and after `require`', async () => {
  const generates = { 'out.ts': { plugins: STOCK } };
  const folder = serverIn({
    ...TIDES,
    'codegen.json': JSON.stringify({ schema: '*.graphql', require: './setup.cjs', generates }),
    'tsconfig.json': tsconfigOf({ paths: { '@/*': ['./lib/*'] } }),
    'setup.cjs': 'process.env.FIELD = "tide";',
    'lib/tides.ts':
      'export const tides = { Query: { [process.env.FIELD!]: () => 1, ebb: undefined } };',
    'main.ts': `import { tides } from '@/tides.js';
      console.log(process.pid);
      setInterval(() => {}, 1000);
      export const load = async () => [tides, { Query: { flood() {} } }];`,
  });
  const { found, doubtful, stderr } = await audited(folder, '--server', 'main.ts#load');
  expect(found).toEqual(['Query.flood resolver-unknown', 'Query.ebb resolver-missing']);
  expect([doubtful, isRunning(Number(stderr))]).toEqual([[], false]);
});

test.concurrent('CommonJS gives a schema, whose default resolvers do not count', async () => {
  const folder = serverIn({
    'schema.graphql': `type Query { tide: Int  ebb: Int  flood: Int  surge: Int  neap: Int }
      type Subscription { rising: Int  falling: Int }`,
    'main.ts': '',
    'main.cjs': `const graphql = require('graphql');
      const schema = graphql.buildSchema(require('fs').readFileSync('schema.graphql', 'utf8'));
      const { tide, ebb, flood, surge, neap } = schema.getQueryType().getFields();
      tide.resolve = () => process.exit(9);
      surge.resolve = (...args) => graphql.defaultFieldResolver(...args) ?? 0;
      for (const field of [tide, ebb]) {
        const { resolve } = field;
        field.resolve = (...args) => (resolve ?? graphql.defaultFieldResolver)(...args);
      }
      const inner = neap.resolve;
      neap.resolve = (...args) => inner ? inner(...args) : graphql.defaultFieldResolver(...args);
      const { rising, falling } = schema.getSubscriptionType().getFields();
      rising.subscribe = falling.resolve = () => 1;
      flood.resolve = graphql.defaultFieldResolver;
      module.exports = schema;`,
  });
  const { found } = await audited(folder, '--server', 'main.cjs');
  expect(found).toEqual(
    ['Query.ebb', 'Query.flood', 'Query.neap', 'Subscription.falling'].map(
      (name) => `${name} resolver-missing`,
    ),
  );
});

test.concurrent('what `createSchema` adds for models and guards is not written', async () => {
  const config = {
    mappers: { Ship: '{ title: string; id: string }' },
    properties: { 'Ship.name': 'title' },
    directives: { auth: true },
  };
  const folder = serverIn({
    'schema.graphql': `directive @auth on FIELD_DEFINITION
      type Query { ship: Ship @auth  tide: Int @auth }
      type Ship { id: ID!  name: String! @auth  crew: Int! @auth  motto: String! }`,
    'codegen.json': JSON.stringify({
      schema: '*.graphql',
      generates: { 'out.ts': { plugins: ['genever/plugin'], config } },
    }),
    'main.ts': `import { createSchema } from './out.js';
      const entries = [['Query', { ship: () => null }], ['@auth', { guard() {} }]];
      export default createSchema(Object.fromEntries(entries));`,
  });
  expect(await genever(folder)).toMatchObject({ code: 0, stderr: '' });
  const { found, doubtful, json } = await audited(folder, '--server', 'main.ts');
  expect([found, doubtful]).toEqual([
    ['Query.tide resolver-missing', 'Ship.crew model-lacks-field', 'Ship.motto model-lacks-field'],
    [],
  ]);
  expect(json.counts).toMatchObject({ resolver: 1, supplied: 2 });
});

test.concurrent.for([
  ['throw new Error("no tide table");', /threw as it was loaded.*no tide table/],
  ['process.exit(0);', /ended the process \(exit code 0\)/],
  ['export default new Promise(() => {});', /a promise that nothing can settle/],
  ['export const resolvers = { Query: {} };', /no export `schema` or `default`.*exports resolvers/],
  ['export default { Pool: {} };', /names no type/],
  [undefined, /is not a file/],
] as const)('%s gives an error and no verdict', async ([text, message]) => {
  const folder = serverIn({ ...TIDES, 'other.ts': '', 'main.ts': text });
  const { stdout, stderr, code } = await genever(folder, 'audit', '--server', 'main.ts');
  expect([code, stdout]).toEqual([1, '']);
  expect(stderr).toMatch('server-unloadable: main.ts ');
  expect(stderr).toMatch(message);
});

test.concurrent('an interrupt ends a module that is busy', async () => {
  const cwd = serverIn({ ...TIDES, 'main.ts': 'console.log(String(process.pid)); for (;;);' });
  const audit = spawn(process.execPath, [GENEVER, 'audit', '--server', 'main.ts'], { cwd });
  await once(audit.stderr, 'data');
  audit.kill('SIGINT');
  // The module holds stderr open for as long as it runs.
  expect(await once(audit, 'close')).toEqual([null, 'SIGINT']);
});

test.concurrent('resolvers that types share need not all fit each of them', async () => {
  const folder = serverIn({
    'schema.graphql': `type Query { ship: Ship  raft: Raft }
      type Ship { name: String  mast: Int }  type Raft { name: String }`,
    'main.ts': `const vessel = { name: () => '', mast: () => 1, keel: () => 1 };
      const Query = { ship: () => ({}), raft: () => ({}) };
      export const resolvers = { Query, Ship: vessel, Raft: { ...vessel } };`,
  });
  for (const args of [[], ['--server', 'main.ts#resolvers']])
    expect((await audited(folder, ...args)).found.sort()).toEqual([
      'Raft.keel resolver-unknown',
      'Ship.keel resolver-unknown',
    ]);
});

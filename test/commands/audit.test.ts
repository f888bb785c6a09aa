import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { Progress } from '../../src/commands/progress.js';
import { writeFiles } from '../support/folders.js';
import { genever, GENEVER, runNode } from '../support/processes.js';
import { outputIn } from '../support/projects.js';
import { audited, serverIn, stateOf, STOCK, tsconfigOf } from '../analysis/support.js';

const TIDES = {
  'schema.graphql': 'type Query {\n  tide: Int!\n  ebb: Int\n  now: Int\n}\n',
  'main.ts': 'export const resolvers = { Query: { now: () => 1 } };',
};

const codesIn = (stderr: string) => stderr.match(/(?<=\berror )[a-z-]+(?=: )/g);

test.concurrent(
  'JSON is all of stdout; nothing runs but the config, and nothing is left',
  async () => {
    const folder = serverIn({
      'schema.graphql': 'type Query { ship: Ship }\ntype Ship {\n  name: String!\n  crew: Int\n}',
      'codegen.json': undefined,
      'codegen.ts': `console.log('from the config');
      export default {
        schema: '*.graphql',
        require: ['./boom.cjs'],
        hooks: { afterStart: 'echo > hooked' },
        generates: { 'not/yet/out.ts': { plugins: ${JSON.stringify(STOCK)}, config: {
          mappers: { Ship: '../../main.js#Row', Gone: 'string' }, noSuchOption: true } } },
      };`,
      'boom.cjs': 'throw new Error("required");',
      'tsconfig.json': tsconfigOf({ incremental: true, outDir: 'dist' }),
      'main.ts': `throw new Error('run');
      export interface Row { name: string }
      export const wrong: number = 'an error of its own';
      export const resolvers = { Query: { ship: () => null } };`,
    });
    const before = stateOf(folder);
    const { json, stderr, code } = await audited(folder);
    expect([code, stderr]).toEqual([1, 'from the config\n']);
    expect(json).toEqual({
      findings: [
        {
          code: 'model-lacks-field',
          coordinate: 'Ship.crew',
          effect: 'null',
          message: expect.stringMatching(/`Row` has no `crew`/),
          file: 'schema.graphql',
          line: 4,
          column: 3,
          fix: expect.any(String),
          related: [],
        },
      ],
      doubtful: [],
      notes: [],
      fields: [
        { coordinate: 'Query.ship', status: 'resolver' },
        { coordinate: 'Ship.name', status: 'supplied' },
        { coordinate: 'Ship.crew', status: 'finding', reason: json.findings[0].message },
      ],
      counts: { resolver: 1, supplied: 1, finding: 1, doubtful: 0, 'not-checked': 0 },
      checkedFields: 3,
      uncheckedFields: 0,
    });
    expect(stateOf(folder)).toEqual(before);
  },
);

test.concurrent('text has the findings in source order, and ends with the counts', async () => {
  const { stdout, stderr, code } = await genever(serverIn(TIDES), 'audit');
  expect([code, stderr]).toEqual([1, '']);
  expect(stdout.match(/^\S+ error [a-z-]+/gm)).toEqual([
    'schema.graphql:2:3: error resolver-missing',
    'schema.graphql:3:3: error resolver-missing',
  ]);
  expect(stdout.trim().split('\n').slice(-2)).toEqual([
    '3 of 3 fields checked: 1 with a resolver, 0 supplied by a value, 2 with a finding. 0 fields not checked.',
    '2 findings: 1 fails a query, 1 only gives null.',
  ]);
});

test.concurrent('a finding in doubt is listed apart, and does not fail the run', async () => {
  const main = `declare const key: string;
    export const resolvers = { Query: { now: () => 1, ebb: () => 1, [key]: () => 1 } };`;
  const { stdout, code } = await genever(serverIn({ ...TIDES, 'main.ts': main }), 'audit');
  expect(code).toBe(0);
  expect(stdout.match(/^(These .*|\S+ warning [a-z-]+|\d+ (of|findings).*)/gm)).toEqual([
    'These are in doubt, and do not fail the run:',
    'schema.graphql:2:3: warning resolver-missing',
    'These were not checked:',
    expect.stringMatching(/^main\.ts:2:\d+: warning not-followed$/),
    '2 of 3 fields checked: 2 with a resolver, 0 supplied by a value, 0 with a finding. 1 field in doubt. 0 fields not checked.',
    '0 findings. 1 in doubt. This is no all-clear: 1 field may still lack a resolver.',
  ]);
});

test.concurrent('a field of a type that no value reaches does not count as supplied', async () => {
  const { stdout } = await genever(
    serverIn({
      ...TIDES,
      'schema.graphql': 'type Query { now: Int  ship: Ship } type Ship { id: ID }',
    }),
    'audit',
  );
  expect(stdout).toMatch(/gives a value of: Ship\.\n\n2 of 3 fields checked.* 1 field not checked/);
});

test.concurrent('a long list that does not fail the run is cut short', async () => {
  const fields = Array.from({ length: 40 }, (_, index) => `tide${index}: Int`);
  const { stdout } = await genever(
    serverIn({
      'schema.graphql': `type Query {\nnow: Int\n${fields.join('\n')}\n}`,
      'main.ts':
        'declare const key: string; export const resolvers = { Query: { now: () => 1, [key]: () => 1 } };',
    }),
    'audit',
  );
  expect(stdout.match(/warning resolver-missing/g)).toHaveLength(10);
  expect(stdout).toMatch(/And 30 more: Query.tide10, [^]*40 fields may still lack a resolver/);
});

test.concurrent('two servers in one project are judged apart', async () => {
  const output = (name: string) => ({ schema: `${name}/*.graphql`, plugins: STOCK });
  const generates = { 'shop/out.ts': output('shop'), 'admin/out.ts': output('admin') };
  const { found, doubtful, json } = await audited(
    serverIn({
      'codegen.json': JSON.stringify({ generates }),
      'shop/schema.graphql': 'type Query { cart: Int  price: Int }',
      'shop/main.ts': 'export const resolvers = { Query: { cart: () => 1, gone: () => 1 } };',
      'admin/schema.graphql': 'type Query { users: Int  logs: Int }',
      'admin/main.ts': `declare const key: string;
        export const resolvers = { Query: { users: () => 1, [key]: () => 1 } };`,
    }),
  );
  expect(found).toEqual(['Query.gone resolver-unknown', 'Query.price resolver-missing']);
  expect(doubtful).toEqual(['Query.logs resolver-missing']);
  expect(json.fields).toMatchObject([
    { server: 'shop/out.ts', coordinate: 'Query.cart', status: 'resolver' },
    { server: 'shop/out.ts', coordinate: 'Query.price', status: 'finding' },
    { server: 'admin/out.ts', coordinate: 'Query.users', status: 'resolver' },
    { server: 'admin/out.ts', coordinate: 'Query.logs', status: 'doubtful' },
  ]);
});

describe.concurrent('a baseline', () => {
  test('is written once, and then only a new finding fails', async () => {
    const folder = serverIn(TIDES);
    const run = () => genever(folder, 'audit', '--baseline', 'known.json');
    expect((await run()).code).toBe(0);
    const stored = `{
  "version": 1,
  "findings": [
    { "code": "resolver-missing", "coordinate": "Query.ebb" },
    { "code": "resolver-missing", "coordinate": "Query.tide" }
  ]
}
`;
    expect(outputIn(folder, 'known.json')).toBe(stored);

    writeFiles(folder, { 'schema.graphql': `\n\n${TIDES['schema.graphql']}` });
    expect(await run()).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(
        /^3 of 3 .* 2 with a finding.*\n0 new findings. 2 in the baseline.\n$/,
      ),
    });

    writeFiles(folder, { 'schema.graphql': 'type Query { tide: Int!  now: Int  flood: Int }' });
    const { stdout, code } = await run();
    expect(code).toBe(1);
    expect(stdout.match(/(?<=resolver-missing: )\S+|^ {2}\S+ \(.*/gm)).toEqual([
      'Query.flood',
      '  Query.ebb (resolver-missing)',
    ]);
    const { json } = await audited(folder, '--baseline', 'known.json');
    expect(json).toMatchObject({
      findings: [
        { coordinate: 'Query.tide', known: true },
        { coordinate: 'Query.flood', known: false },
      ],
      mended: [{ code: 'resolver-missing', coordinate: 'Query.ebb' }],
    });
    expect(outputIn(folder, 'known.json')).toBe(stored);
  });

  test.for([
    '',
    '<<<<<<< HEAD',
    '{ "version": 2, "findings": [] }',
    '{ "version": 1, "findings": [7] }',
  ])('that holds %j is refused, and left alone', async (text) => {
    const folder = serverIn({ ...TIDES, 'known.json': text });
    const { stdout, stderr, code } = await genever(folder, 'audit', '--baseline', 'known.json');
    expect([code, stdout, codesIn(stderr)]).toEqual([1, '', ['baseline-unreadable']]);
    expect(outputIn(folder, 'known.json')).toBe(text);
  });
});

const configWith = (rest: object) =>
  JSON.stringify({ schema: '*.graphql', generates: { 'out.ts': { plugins: STOCK } }, ...rest });

test.concurrent.for([
  ['config-not-found', { 'codegen.json': undefined }],
  ['config-form', { 'codegen.json': configWith({ generates: { 'a.ts': ['typescript'] } }) }],
  ['tsconfig-missing', { 'tsconfig.json': undefined }],
  ['tsconfig-missing', { 'tsconfig.json': '{ "extends": "./gone.json" }' }],
  ['compiler-missing', {}],
  ['compiler-missing', { 'node_modules/typescript/package.json': '{ "version": "4.9.5" }' }],
] as const)('%s stops it, and no baseline is written (%#)', async ([expected, files]) => {
  const folder = serverIn({ ...TIDES, ...files }, tmpdir());
  const before = stateOf(folder);
  const args = [GENEVER, 'audit', '--baseline', 'known.json'];
  const { stdout, stderr, code } = await runNode(args, folder, { NODE_PATH: '' });
  expect([code, stdout, codesIn(stderr)]).toEqual([1, '', [expected]]);
  expect(stateOf(folder)).toEqual(before);
});

test.concurrent('a schema at a URL is refused, and not fetched', async () => {
  let requests = 0;
  const server = createServer((_, response) => response.end(String(++requests)));
  await new Promise<void>((done) => server.listen(0, '127.0.0.1', done));
  const schema = `http://127.0.0.1:${(server.address() as AddressInfo).port}/graphql`;
  const folder = serverIn({ ...TIDES, 'codegen.json': configWith({ schema }) });
  const { stderr, code } = await genever(folder, 'audit');
  server.close();
  expect([code, codesIn(stderr), requests]).toEqual([1, ['no-schema'], 0]);
});

test.concurrent.for([
  ['audit', '--format', 'sdl'],
  ['export', '--format', 'text'],
  ['--baseline', 'known.json'],
])('%s %s %s is a misuse', async (args) => {
  expect((await genever(serverIn(TIDES), ...args)).code).toBe(2);
});

test('progress is for a terminal only, and is cleared', () => {
  vi.stubEnv('TERM', 'xterm');
  const writtenTo = (isTTY: boolean) => {
    const written: string[] = [];
    const progress = new Progress({ isTTY, columns: 9, write: (text) => written.push(text) });
    progress.show('Reading the schema');
    progress.end();
    return written;
  };
  expect([writtenTo(true), writtenTo(false)]).toEqual([['\r\u001b[KReading ', '\r\u001b[K'], []]);
  vi.unstubAllEnvs();
});

test('no other command carries its code', () => {
  const bundles = ['cjs/analysing', 'cjs/cli', 'cjs/plugin', 'esm/plugin', 'cjs/runtime/index'];
  const holdsAudit = (name: string) =>
    /^\/\/ src\/analysis\//m.test(readFileSync(join('dist', `${name}.js`), 'utf8'));
  expect(bundles.filter(holdsAudit)).toEqual(['cjs/analysing']);
});

import { basename } from 'node:path';
import { runInNewContext } from 'node:vm';
import { describe, expect, it } from 'vitest';
import type { WrittenResolver } from '../../src/analysis/resolver-index.js';
import { indexResolvers } from '../../src/analysis/source/index-resolvers.js';
import { Report } from '../../src/diagnostics/report.js';
import { withHost } from '../../src/host/disk.js';
import { nodeHost } from '../../src/host/node-host.js';
import { loadProject } from '../../src/typescript/project.js';
import { loadWorkspace } from '../../src/workspace/workspace.js';
import { makeFolder } from '../support/folders.js';

const SDL = `
  scalar Date
  enum Rig { SLOOP KETCH }
  type Query { ship: Ship, tide: Int }
  type Ship { name: String, crew: Int }
`;
const PROJECT = {
  'schema.graphql': SDL,
  'codegen.json': JSON.stringify({
    schema: 'schema.graphql',
    generates: { 'generated.ts': { plugins: ['genever/plugin'] } },
  }),
  'tsconfig.json': JSON.stringify({
    compilerOptions: { module: 'esnext', moduleResolution: 'bundler' },
  }),
};
const ALL = ['Date', 'Query.ship', 'Query.tide', 'Ship.crew', 'Ship.name'];
const name = ({ typeName, key }: WrittenResolver) => (key ? `${typeName}.${key}` : typeName);
const place = (one: WrittenResolver) => `${name(one)} ${basename(one.at.source.name)}`;

async function read(source: string | Record<string, string>) {
  const texts = typeof source === 'string' ? { 'main.ts': source } : source;
  const written = await withHost(nodeHost(makeFolder({ ...PROJECT, ...texts })), async () => {
    const report = new Report();
    const workspace = await loadWorkspace(undefined, report, { runsCode: false });
    const output = workspace?.outputs[0];
    const server = output && (await workspace.serverOf(output));
    const project = server && loadProject(undefined, server.outputPath, report);
    if (!project) throw new Error(report.diagnostics.map(({ message }) => message).join('\n'));
    return indexResolvers(project, server);
  });
  const summary = {
    has: written.resolvers.map(name).sort(),
    lost: written.lost.map(({ resolver }) => place(resolver)),
    repeated: written.repeated.map((list) => list.map(place)),
    doubted: ALL.filter((coordinate) => {
      const [typeName = '', key] = coordinate.split('.');
      return written.unfollowed.some((one) => one.mayHold(typeName, key));
    }),
  };
  return { written, summary };
}

const clean = { has: [], lost: [], repeated: [], doubted: [] };
const serve = (map: string) => `new ApolloServer({ resolvers: ${map} });`;
const LIBRARIES = `import _, { merge, mapValues } from 'lodash'; import deepmerge from 'deepmerge';
  import * as R from 'ramda'; import { mergeResolvers } from '@graphql-tools/merge';
  import { composeResolvers } from '@graphql-tools/resolvers-composition';
  import { loadFilesSync } from '@graphql-tools/load-files'; import { guard } from 'armour';
  import { createApplication, createModule } from 'graphql-modules';`;
const PARTS = `${LIBRARIES} const f = () => 1; const a = { Query: { ship: f } }, b = { Query: { tide() {} } };`;

describe('what is followed whole', () => {
  it.each([
    serve('[a, b]'),
    serve('{ Query: { ...a.Query, ...b.Query } } as any'),
    serve('_.merge({}, ...[a, b])'),
    serve('mergeResolvers([{ r: a }, { r: b }].map((part) => part.r))'),
    serve('composeResolvers(deepmerge(a, b), {})'),
    serve('[a, b].reduce((all, part) => merge(all, part), {})'),
    serve('Object.values({ a, b })'),
    serve('Object.freeze({ Query: Object.assign({}, a.Query, b.Query) })'),
    serve('{ Query: { ship: auth(f), tide: { resolve: f } }, Ship: { name: undefined } }'),
    serve('flag ? a : b'),
    `usePlugin({ resolvers: true }); ${serve('[a, b]')}`,
    `const KEY = 'ship'; ${serve('{ Query: { [KEY]: f, [`tide`]: f } }')}`,
    `const { Query: { ship } } = a; ${serve('{ Query: { ship, tide: f } }')}`,
    `function make(more) { const own = a.Query; return { Query: { ...own, ...more } }; } ${serve('make(b.Query)')}`,
    `class Q { ship() {} tide = f; helper() {} } ${serve('{ Query: new Q() }')}`,
    `a.Query.tide = f; ${serve('a')}`,
    `const all = []; for (const part of [a, b]) all.push(part); ${serve('all')}`,
    `const wrap = (o) => Object.fromEntries(Object.entries(o).map(([k, v]) => [k, auth(v)])); ${serve('{ Query: wrap({ ship: f, tide: f }) }')}`,
    serve('{ Query: mapValues({ ship: f, tide: f }, auth) }'),
    `import { createSchema } from './generated'; createSchema([a, b]);`,
    `createModule({ resolvers: a }); createModule({ resolvers: b });`,
    `buildSubgraphSchema([{ resolvers: a }, { resolvers: b }]);`,
    `export const start = (resolvers) => new ApolloServer({ resolvers });`,
  ])('%s', async (code) => {
    const { summary } = await read(`${PARTS} ${code}`);
    expect(summary).toEqual({ ...clean, has: ['Query.ship', 'Query.tide'] });
  });

  it('follows every kind of import', async () => {
    const { summary } = await read({
      'main.ts': `import * as Query from './query'; import rest from './rest';
        ${serve(`{ Query, ...rest, ...require('./old') }`)}`,
      'query.ts': `export * from './ship'; export { default as tide } from './tide'; export type T = 1;`,
      'ship.ts': 'export function ship() {}',
      'tide.ts': 'export default () => 1;',
      'rest.ts': 'const Ship = { name() {} }; export default { Ship };',
      'old.ts': 'module.exports = { Date: scalar };',
    });
    expect(summary).toEqual({ ...clean, has: ['Date', 'Query.ship', 'Query.tide', 'Ship.name'] });
  });
});

/** Each is run as well as read, so that the expected keys are those that JavaScript gives. */
describe("the project's own joins", () => {
  it.each([
    '(...maps) => maps.reduce((all, one) => ({ ...all, ...one }), {})',
    '(...maps) => Object.assign({}, ...maps)',
    '(...maps) => { const all = {}; for (const one of maps) for (const type in one) { const fields = all[type] ?? (all[type] = {}); for (const key in one[type]) fields[key] = one[type][key]; } return all; }',
    '(...maps) => { const all = {}; const fieldsOf = (map, type) => (map[type] ??= {}); for (const one of maps) for (const type in one) { const fields = fieldsOf(all, type); for (const key in one[type]) fields[key] = one[type][key]; } return all; }',
    `(to, ...rest) => { if (!rest.length) return to; const from = rest.shift(); for (const key in from) { if (typeof from[key] === 'object') merge((to[key] ??= {}), from[key]); else to[key] = from[key]; } return merge(to, ...rest); }`,
    '(...maps) => { const all = {}; for (const one of maps) for (const type in one) { const fields = (all[type] ??= {}); for (const key in one[type]) { if (key in fields) continue; fields[key] = one[type][key]; } } return all; }',
    '(x, y) => Object.fromEntries([...new Set([...Object.keys(x), ...Object.keys(y)])].map((type) => [type, { ...x[type], ...y[type] }]))',
    '(...maps) => { const all = {}; for (const one of maps) Object.assign(all, one); return all; }',
    '(...maps) => { let all = {}; maps.forEach((one) => { all = { ...all, ...one }; }); return all; }',
    '(...maps) => { const all = {}; for (const one of maps) for (const type in one) all[type] = one[type]; return all; }',
    '(...maps) => { const all = {}; for (const one of maps) for (const type in one) all[type] ??= one[type]; return all; }',
    '(...maps) => { const all = {}; for (const one of maps) for (const [type, fields] of Object.entries(one)) all[type] = { ...all[type], ...fields }; return all; }',
    '(...maps) => { const all = {}; for (const one of maps) for (const type of Object.keys(one)) Object.assign((all[type] ??= {}), one[type]); return all; }',
    '(...maps) => { const all = {}; for (let at = 0; at < maps.length; at++) for (const type in maps[at]) { if (!all[type]) all[type] = {}; const fields = all[type]; for (const key in maps[at][type]) fields[key] = maps[at][type][key]; } return all; }',
    '(...maps) => maps.reduce((all, one) => { Object.keys(one).forEach((type) => { all[type] = { ...(all[type] || {}), ...one[type] }; }); return all; }, {})',
    '(...maps) => { if (maps.length === 0) return {}; const [first, ...rest] = maps; return { ...first, ...merge(...rest) }; }',
    `(x, y) => { const all = { ...x }; for (const key of Object.keys(y)) all[key] = typeof all[key] === 'object' && typeof y[key] === 'object' ? merge(all[key], y[key]) : y[key]; return all; }`,
    `(to, from) => { for (const key in from) { if (typeof from[key] !== 'object') { to[key] = from[key]; continue; } to[key] ??= {}; merge(to[key], from[key]); } return to; }`,
    `(x, y) => { const all = { Query: { ...x.Query, ...y.Query } }; delete all.Query.ship; return all; }`,
    `(x, y) => ({ Query: Object.fromEntries(Object.entries({ ...x.Query, ...y.Query }).filter(([key]) => !['tide'].includes(key))) })`,
  ])('%s', async (body) => {
    const code = `const a = { Query: { ship() {} } }, b = { Query: { tide() {} } }; const merge = ${body};`;
    const keys = Object.keys(runInNewContext(`${code} merge(a, b)`).Query).sort();
    const { summary } = await read(`${code} ${serve('merge(a, b)')}`);
    expect(summary).toMatchObject({ has: keys.map((key) => `Query.${key}`), doubted: [] });
  });
});

describe('what reaches the server', () => {
  const ship = `export const ship: QueryResolvers['ship'] = f;`;
  it.each([
    serve('_.assign({}, a, b)'),
    serve('_.defaults({}, b, a)'),
    serve('_.mergeWith({}, a, b, (old, next) => next)'),
    serve(`_.omit(merge({}, a, b), 'Query.ship')`),
    serve('R.mergeAll([a, b])'),
    serve('R.mergeLeft(b, a)'),
    serve(`mergeResolvers([mergeResolvers([a, b]), {}], { exclusions: ['Query.ship'] })`),
    `function start(resolvers) { ${serve('resolvers')} } start([b]); export { a };`,
    `const all = {}; function add(map) { merge(all, map); } add(b); export { a }; ${serve('all')}`,
    `const all = { Query: {} }; const add = (key, one) => { all.Query[key] = one; }; add('tide', f); ${serve('all')}`,
    `const mockMap = { Query: { ship: f } }; ${serve('isDemo ? mockMap : b')}`,
    `const mockMap = { Query: { ship: f } }; if (isDemo) ${serve('mockMap')} else ${serve('b')}`,
    `const old = b.Query; b.Query = { ...old }; ${serve('b')}`,
    `for (const type in b) for (const key in b[type]) b[type][key] = guard(b[type][key]); ${serve('b')}`,
    `delete b.Query[hidden]; ${serve('b')}`,
    `export const all = mergeResolvers([{ ...b, Query: { ...b.Query } }, {}]);`,
    `const make = (key) => ({ Query: { [key]: f } }); export default make('tide'); export const again = make('tide'); ${serve('require(path)')}`,
    `const { assign: join } = Object; ${serve('join({}, a, b)')}`,
    `${ship} new ApolloServer({ schema: makeExecutableSchema({ resolvers: b }), ...guard() });`,
    `${serve('b')} if (isDemo) addMocksToSchema({ schema, resolvers: () => a });`,
    `const one = createModule({ resolvers: b }); createApplication({ modules: [one] });`,
    `${ship} export default b; ${serve(`mergeResolvers(loadFilesSync('*.ts'))`)}`,
    `export default b; const all = {}; for (const name of list()) merge(all, require(name)); ${serve('all')}`,
    `export default b; const all = {}; for (const name of list()) for (const [type, fields] of Object.entries(require(name))) all[type] = { ...all[type], ...fields }; ${serve('all')}`,
  ])('%s', async (code) => {
    const { summary } = await read(`${PARTS} ${code}`);
    expect(summary).toMatchObject({ has: ['Query.tide'], doubted: [] });
  });

  it('reads a file that is named like a subject of the schema, unless it is a test', async () => {
    const { summary } = await read({
      'schema.graphql': 'type Query { stories: Int, tests: Int, lastBuild: Int, tide: Int }',
      'stories.ts': 'export default { Query: { stories() {} } };',
      'tests/index.ts': 'export default { Query: { tests() {} } };',
      'build/index.ts': 'export default { Query: { lastBuild() {} } };',
      'tests/tide.ts': 'export default { Query: { tide() {} } };\ntest("tide", run);',
    });
    expect(summary.has).toEqual(['Query.lastBuild', 'Query.stories', 'Query.tests']);
  });

  it('follows a loop over hundreds of maps', async () => {
    const maps = Array.from({ length: 500 }, () => '{ Query: { tide() {} } }');
    const { summary } = await read(`const all = { Query: { ship() {} } };
      for (const map of [${maps.join()}]) for (const type in map) all[type] = { ...all[type], ...map[type] };
      ${serve('all')}`);
    expect(summary).toMatchObject({ has: ['Query.ship', 'Query.tide'], doubted: [] });
  });

  it('follows spreads and barrels that overlap, to any depth', async () => {
    const range = (length: number) => Array.from({ length }, (_, at) => at + 2);
    const barrel = (at: number) => `export * from './b${at - 1}'; export * from './b${at - 2}';`;
    const { summary } = await read({
      ...Object.fromEntries(range(60).map((at) => [`b${at}.ts`, barrel(at)])),
      'b1.ts': `export * from './b61';`,
      'b0.ts': 'export const m0 = { ship() {} };',
      'main.ts': `import { m0 } from './b61'; const m1 = { tide() {} };
        ${range(5000)
          .map((at) => `const m${at} = { ...m${at - 1}, ...m${at - 2} };`)
          .join('')}
        ${serve('{ Query: m5001 }')}`,
    });
    expect(summary).toEqual({ ...clean, has: ['Query.ship', 'Query.tide'] });
  });
});

describe('what is not followed', () => {
  it.each([
    [serve('{ Ship: { [key]: () => 1 } }'), ['Ship.crew', 'Ship.name']],
    [serve('{ Ship: { ...more, name() {} } }'), ['Ship.crew']],
    [`import { resolvers } from 'graphql-scalars'; ${serve('{ ...resolvers }')}`, ['Date']],
    [serve('{ Ship: { [`cr${rest}`]: () => 1 } }'), ['Ship.crew']],
    [serve('{ [type]: { name() {} } }'), ['Ship.name', 'Date'].sort()],
    [serve('{ Ship: new Proxy({}, handler) }'), ['Ship.crew', 'Ship.name']],
    [`export const crew = () => 1; ${serve('{ Ship: require(path) }')}`, ['Ship.crew']],
    [`${PARTS} ${serve('_.omit(a, hidden)')}`, ['Query.ship']],
    [serve('wrap({ Query: { ship() {} } })'), ALL],
    [`const a = { ...b }, b = { ...a }; ${serve('a')}`, []],
    [`const f = () => ({ ...f(), ...f() }); ${serve('f()')}`, []],
    [
      `export const add = (map) => { map.Query.tide = f; }; ${serve('{ Query: {} }')}`,
      ['Query.tide'],
    ],
    ['createHandler({ rootValue: { tide() {} } });', ['Query.tide']],
    [`app.register(mercurius, { loaders: { Ship: { crew() {} } } });`, ['Ship.crew']],
    [`${serve('{ Query: {} }')} const more = { Ship: { crew() {} } }; add(more);`, ['Ship.crew']],
    ['const resolvers = { Query: { tide( }', ['Query.tide']],
  ])('%s', async (code, doubted) => {
    expect((await read(code)).summary.doubted).toEqual(doubted);
  });
});

describe('lost and repeated resolvers', () => {
  const two = (main: string) => ({
    'a.ts': 'export default { Query: { tide: () => 1, ship() {} } };',
    'b.ts': 'export default { Query: { tide: () => 2 } };',
    'main.ts': `${LIBRARIES} import a from './a'; import b from './b'; ${main}`,
  });

  it('loses the type that a spread replaces', async () => {
    expect((await read(two(serve('{ ...a, ...b }')))).summary).toEqual({
      ...clean,
      has: ['Query.tide'],
      lost: ['Query.tide a.ts', 'Query.ship a.ts'],
    });
  });

  it('loses, once, a resolver that only an unused map holds', async () => {
    const { summary } = await read({
      'main.ts': serve('{ Query: {} }'),
      'ship.ts': `import { crew } from './crew'; export const Ship: ShipResolvers = { crew };`,
      'crew.ts': `export const crew: ShipResolvers['crew'] = () => 1;`,
    });
    expect(summary).toEqual({ ...clean, lost: ['Ship.crew ship.ts'] });
  });

  it('loses a resolver that nothing imports', async () => {
    const { summary } = await read({
      'main.ts': serve('{ Query: {} }'),
      'ship.ts': `export const ship: NonNullable<GQLQueryResolvers['ship']> = () => null;`,
    });
    expect(summary).toEqual({ ...clean, lost: ['Query.ship ship.ts'] });
  });

  it.each([
    'export const resolvers = [a, b];',
    'export const resolvers = merge({}, a, b);',
    serve('{ Query: { ...a.Query, ...b.Query } }'),
    'createModule({ resolvers: a }); createModule({ resolvers: b });',
  ])('finds a repeat in %s', async (main) => {
    const { summary } = await read(two(main));
    expect(summary.repeated).toEqual([['Query.tide a.ts', 'Query.tide b.ts']]);
  });

  it.each([
    serve('[a, a]'),
    serve('{ Query: { ...a.Query, tide: () => 3 } }'),
    serve('_.defaultsDeep({}, a, b)'),
    serve('flag ? a : b'),
    serve('a') + serve('b'),
    serve('{ Query: { ...a.Query, tide: auth(a.Query.tide) } }'),
  ])('finds none in %s', async (main) => {
    expect((await read(two(main))).summary.repeated).toEqual([]);
  });
});

it('takes neither rules, mocks, policies nor tests for resolvers', async () => {
  const { summary } = await read({
    'main.ts': `import { shield, rule } from 'graphql-shield';
      const rules = shield({ Query: { ship: rule()(() => true) } });
      const mocks = { Ship: { name: () => 'x' } };
      const policies = { Query: { fields: { tide() {} } } };`,
    'main.test.ts': serve('{ Query: { tide() {} } }'),
  });
  expect(summary).toEqual(clean);
});

it('lists an unknown type only in a sure map', async () => {
  const map = '{ Query: { ebb() {}, tide() {} }, Gone: { x() {} }, "@auth": auth }';
  expect((await read(`const r = ${map}`)).summary.has).toEqual(['Query.ebb', 'Query.tide']);
  expect((await read(serve(map))).summary.has).toEqual([
    '@auth',
    'Gone.x',
    'Query.ebb',
    'Query.tide',
  ]);
});

it('says what is typed, and how the compiler gets at the rest', async () => {
  const { written } = await read(`import type { ShipResolvers } from './generated';
    import type { IResolvers } from '@graphql-tools/utils';
    const Ship: Pick<ShipResolvers, 'name'> = { name: () => '' };
    const fields = { tide: () => 1 };
    export const all: IResolvers = { Ship, Query: { ...fields }, Rig: { SLOOP: 's' } };`);
  expect(written.resolvers).toMatchObject([
    { key: 'name', isTyped: true },
    {
      key: 'tide',
      isTyped: false,
      access: { binding: 'fields', isExported: false, keys: ['tide'] },
    },
    { literal: 's', access: { binding: 'all', isExported: true, keys: ['Rig', 'SLOOP'] } },
  ]);
});

it('collects type tags', async () => {
  const known = await read(
    `const f = ({ __typename }) => ({ __typename: x ? 'A' : ('B' as const) });`,
  );
  expect([[...known.written.tags], known.written.computedTag]).toEqual([['A', 'B'], undefined]);
  const { written } = await read('const f = (row) => ({ __typename: row.kind });');
  expect(written.computedTag?.start).toBe(34);
});

it.each([
  [
    'an object without `resolve`',
    serve(`{ Query: { ship: { resolve: f }, tide: { description: 'Sea.' } } }`),
  ],
  ['a function that nothing calls', `function add() { a.Query.tide = f; } ${serve('a')}`],
  ['a constant that nothing calls', `const add = () => { a.Query.tide = f; }; ${serve('a')}`],
])('does not count %s as giving a resolver', async (_, code) => {
  const { summary } = await read(`const f = () => 1; const a = { Query: { ship: f } }; ${code}`);
  expect(summary.has).toEqual(['Query.ship']);
});

it.each([
  'function add() { a.Query.tide = f; } add();',
  'export function add() { a.Query.tide = f; }',
])('counts what a function that may be called adds: %s', async (code) => {
  const { summary } = await read(
    `const f = () => 1; const a = { Query: { ship: f } }; ${code} ${serve('a')}`,
  );
  expect(summary.has).toEqual(['Query.ship', 'Query.tide']);
});

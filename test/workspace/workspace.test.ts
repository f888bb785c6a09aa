import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { printPublicSdl } from '../../src/core/schema/print-public.js';
import { Report, type Span } from '../../src/diagnostics/report.js';
import { withHost } from '../../src/host/disk.js';
import { nodeHost } from '../../src/host/node-host.js';
import { overlayHost } from '../../src/host/overlay.js';
import { loadWorkspace } from '../../src/workspace/workspace.js';
import { makeFolder, type Files } from '../support/folders.js';

const SDL = 'type Query { ship: Ship } type Ship { name: String }';

/** Loads the last output of a project that is not in the working folder. */
function load(root: string, unsaved: Record<string, string> = {}, runsCode = true) {
  const texts = Object.entries(unsaved).map(([name, text]) => [join(root, name), text] as const);
  return withHost(overlayHost(nodeHost(root), new Map(texts)), async () => {
    const workspace = await loadWorkspace(undefined, new Report(), { runsCode });
    const output = workspace?.outputs.at(-1);
    if (!workspace || !output) throw new Error('The config did not load.');
    const text = (await workspace.build(output))?.text;
    const schema = await workspace.schemaOf(output);
    return {
      text,
      sdl: schema && printPublicSdl(schema),
      sources: (await workspace.sourcesOf(output))?.sources,
      diagnostics: await workspace.diagnostics(),
    };
  });
}

function configOf(root: object, config = {}) {
  const generates = { 'out.ts': { plugins: ['genever/plugin'], config } };
  return { 'codegen.json': JSON.stringify({ schema: 'schema.graphql', ...root, generates }) };
}

test('a workspace is the same from any working folder', async () => {
  const root = makeFolder({
    ...configOf(
      { schema: ['sdl/**/*.graphql', '!sdl/old.graphql'] },
      { models: './*.rows.ts', mapers: {} },
    ),
    'sdl/query.graphql': '#import "../ship.graphql"\ntype Query { ship: Ship }',
    'sdl/old.graphql': 'broken {',
    'ship.graphql': 'type Ship { name: String }',
    'ship.rows.ts': 'export interface ShipModel { name: string }',
  });
  const fromElsewhere = await load(root);
  expect(fromElsewhere.sources?.map(({ name, path }) => [name, path])).toEqual(
    ['sdl/query.graphql', 'ship.graphql'].map((name) => [name, join(root, name)]),
  );
  expect(fromElsewhere.text).toBeDefined();
  expect(fromElsewhere.diagnostics.map(({ span }) => span?.source.name)).toEqual(['codegen.json']);
  const start = process.cwd();
  process.chdir(root);
  try {
    expect(await load(root)).toEqual(fromElsewhere);
  } finally {
    process.chdir(start);
  }
});

test('unsaved text replaces a file, and a new one is found by a pattern', async () => {
  const root = makeFolder({
    ...configOf({ schema: 'sdl/**/*.graphql' }),
    'sdl/query.graphql': SDL,
  });
  const { sdl } = await load(root, {
    'sdl/query.graphql': 'type Query { port: Port }',
    'sdl/new/port.graphql': 'type Port { depth: Int }',
  });
  expect(sdl).toBe('type Port {\n  depth: Int\n}\n\ntype Query {\n  port: Port\n}');
  expect((await load(root)).sources?.map(({ body }) => body)).toEqual([SDL]);
});

test('the modules under require run before the schema is read, unless no code may run', async () => {
  const root = makeFolder({
    ...configOf({ require: ['./setup.cjs'] }),
    'setup.cjs': `require('node:fs').writeFileSync(__dirname + '/schema.graphql', '${SDL}');`,
  });
  await load(root, {}, false);
  expect(existsSync(join(root, 'schema.graphql'))).toBe(false);
  expect((await load(root)).sources?.map(({ body }) => body)).toEqual([SDL]);
});

test("a subgraph's public schema lacks all that is inaccessible, under any name", async () => {
  const root = makeFolder({
    ...configOf({}, { federation: true }),
    'schema.graphql': `
      extend schema @link(url: "https://specs.apollo.dev/federation/v2.3", import: ["@key", { name: "@inaccessible", as: "@hidden" }])
      type Query { ship(rig: Rig, cost: Int @hidden): Ship, vault: Vault @hidden, any: Thing }
      interface Costed @hidden { cost: Int }
      type Ship implements Costed { name: String, cost: Int @hidden }
      type Vault @key(fields: "id") { id: ID! }
      extend type Vault @hidden
      union Thing = Ship | Vault
      enum Rig { SLOOP, SECRET @hidden }`,
  });
  const { sdl } = await load(root);
  expect(sdl?.replace(/\s+/g, ' ')).toBe(
    'type Query { ship(rig: Rig): Ship any: Thing _service: _Service! } type Ship { name: String } union Thing = Ship enum Rig { SLOOP } type _Service { sdl: String! }',
  );
});

test.each([
  ['7.0.0', '.js', []],
  ['8.0.0', '', ['config-unsupported-option']],
])(
  'emitLegacyCommonJSImports is read as the stock CLI %s reads it',
  async (version, extension, codes) => {
    const project = (root: object) =>
      makeFolder({
        ...configOf(root, { mappers: { Ship: './rows#Row' } }),
        'schema.graphql': SDL,
        'node_modules/@graphql-codegen/cli/package.json': JSON.stringify({ version }),
      });
    const { text, diagnostics } = await load(project({ emitLegacyCommonJSImports: false }));
    expect(text).toBe((await load(project({ importExtension: extension }))).text);
    expect(diagnostics.map(({ code }) => code)).toEqual(codes);
  },
);

// In each config, `^` stands before the one fault, which is the name `Shp`.
const PLUGINS = "plugins: ['genever/plugin']";
test.each<[string, string, string]>([
  [
    'past a comment',
    'codegen.ts',
    `export default { schema: 'schema.graphql', generates: { 'out.ts': { ${PLUGINS}, config: {
      // mappers: { Shp: 'string' },
      mappers: { ^Shp: 'string' } } } } };`,
  ],
  [
    'through variables, spreads and calls',
    'codegen.ts',
    `const unused = { mappers: { Shp: 'string' } };
    const shared = { rows: { '^Shp': 'string' } } as const;
    const OUT = 'out.ts';
    const mappers = { ...shared.rows };
    function output() { return { ${PLUGINS}, config: { mappers } }; }
    const config = { schema: 'schema.graphql', generates: { [OUT]: output() } } satisfies object;
    export default Object.freeze(config);`,
  ],
  [
    "in the plugin's options, which hide the root's",
    'codegen.cjs',
    `module.exports = { schema: 'schema.graphql', config: { mappers: { Shp: 'string' } }, generates: {
      'other.ts': { ${PLUGINS}, config: { mappers: { Shp: 'string' } } },
      'out.ts': { plugins: [{ 'genever/plugin': { mappers: { ^Shp: 'string' } } }] } } };`,
  ],
  [
    'behind an alias',
    'codegen.yml',
    `# mappers: Shp\nschema: schema.graphql\nx-base: &base\n  loose: [^Shp]\ngenerates:\n  out.ts:\n    ${PLUGINS}\n    config:\n      <<: *base\n`,
  ],
  [
    'in a project of a GraphQL Config',
    'graphql.config.json',
    `{\n\t"projects": { "web": { "mappers": { "Shp": 1 } }, "api": { "schema": "schema.graphql", "extensions": { "codegen": {
      "config": { "mappers": { "^Shp": "string" } }, "generates": { "out.ts": ["genever/plugin"] } } } } } }`,
  ],
])('a fault in the config is located and corrected %s', async (_, name, marked) => {
  const files: Files = { [name]: marked.replace('^', ''), 'schema.graphql': SDL };
  const { diagnostics } = await load(makeFolder(files));
  const rangeOf = (span: Span | undefined) => [span?.source.name, span?.start, span?.end];
  const range = [name, marked.indexOf('^'), marked.indexOf('^') + 'Shp'.length];
  expect(diagnostics.map(({ span }) => rangeOf(span))).toEqual([range]);
  expect(diagnostics[0]?.edits.map(({ span, newText }) => [rangeOf(span), newText])).toEqual([
    [range, 'Ship'],
  ]);
});

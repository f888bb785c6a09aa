// Each "Did you mean" carries edits. Applied to the real files, they must give the intended project.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { applyEdits } from '../../src/diagnostics/edits.js';
import { Report } from '../../src/diagnostics/report.js';
import { withHost } from '../../src/host/disk.js';
import { nodeHost } from '../../src/host/node-host.js';
import { loadWorkspace } from '../../src/workspace/workspace.js';
import { makeFolder } from '../support/folders.js';
import { configOf } from '../support/projects.js';

/** In these files, `«wrong|right»` marks a slip. */
const SLIP = /«(.*?)\|(.*?)»/g;
const mapValues = (files, change) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [name, change(text, name)]));

function diagnose(folder) {
  return withHost(nodeHost(folder), async () => {
    const workspace = await loadWorkspace(undefined, new Report(), { runsCode: true });
    for (const output of workspace.outputs) await workspace.build(output);
    return workspace.diagnostics();
  });
}

async function expectMended(marked) {
  const broken = mapValues(marked, (text) => text.replace(SLIP, '$1'));
  const folder = makeFolder(broken);
  const edits = (await diagnose(folder)).flatMap((one) => one.edits);
  const mended = mapValues(broken, (text, name) =>
    applyEdits(
      text,
      edits.filter(({ span }) => span.source.path === join(folder, name)),
    ),
  );
  expect(mended).toEqual(mapValues(marked, (text) => text.replace(SLIP, '$2')));
  expect(await diagnose(makeFolder(mended))).toEqual([]);
}

const json = (schema, options = {}) => JSON.stringify(configOf(schema, options), null, 1);

const MISSPELT = {
  'every use of a type': [
    `type Query {\n a: «Shp|Ship»\n b: [«Shp|Ship»!]\n}\ntype Ship { n: «number|Int» }`,
  ],
  'the base of each extension': [
    `type Query { a: Ship }\ntype Ship { n: Int }\nextend type «Shp|Ship» { b: ID }\nextend type «Shp|Ship» { c: ID }`,
  ],
  'a directive, and its argument': [
    `type Query {\n a: ID @«deprecate|deprecated»\n b: ID @deprecated(«resaon|reason»: "resaon")\n}`,
  ],
  'an unlisted directive': [
    `directive @guard on FIELD_DEFINITION\ntype Query {\n a: ID @«gaurd|guard»\n b: ID @«gaurd|guard»\n}`,
    { directives: { guard: false } },
  ],
  "a directive's values": [
    `directive @d(r: Rig, s: Rig, f: Filter) on OBJECT\nenum Rig { SLOOP }\ninput Filter { name: ID }\ntype Query @d(r: «SLOP|SLOOP», s: «"SLOOP"|SLOOP», f: { «nme|name»: 1 }) { a: ID }`,
  ],
  'a state': [
    `type Query { a: S }\nenum S {\n NEW @transition(on: "DONEE", to: "«DONEE|DONE»")\n DONE\n}`,
  ],
  'a field set': [
    `type Query { a: Ship }\ntype Port { cod: ID }\ntype Ship @key(fields: "port { cod } «cod|code»") { code: ID port: Port }`,
    { federation: true },
  ],
};

const FORMS = {
  'a file': (sdl) => ['schema.graphql', sdl],
  'a file with a BOM and CRLF': (sdl) => [
    'schema.graphql',
    `\uFEFF# é\n\n${sdl}`.replaceAll('\n', '\r\n'),
  ],
  'a template with a BOM and CRLF': (sdl) => [
    'schema.ts',
    `\uFEFF// Shp\nconst a = gql\`\n\${b}\n${sdl}\`;`.replaceAll('\n', '\r\n'),
  ],
};

for (const [form, fileOf] of Object.entries(FORMS)) {
  test.each(Object.entries(MISSPELT))(`%s, in ${form}`, async (_, [sdl, options]) => {
    const [name, text] = fileOf(sdl);
    await expectMended({ [name]: text, 'codegen.json': json(name, options) });
  });
}

const SHIPS = {
  'schema.graphql': `directive @guard on OBJECT directive @public on FIELD_DEFINITION
    type Query @guard { ship: Ship } type Ship { name: ID rig: Rig } enum Rig { SLOOP }`,
  'Shp.ts': 'export interface Ship { name: string }\nexport interface Context {}',
};

test.each(
  Object.entries({
    'an option': { '«contextTyp|contextType»': 'object' },
    'a loose option': { loose: true, '«skipTypeName|skipTypename»': true },
    'keys that name the schema': {
      mappers: { '«Shp|Ship»': './Shp.js#Ship' },
      enumValues: { Rig: { '«SLOP|SLOOP»': 'SLOP' } },
    },
    'items of lists': { loose: ['Query', '!«Shp|Ship»'], forceResolvers: ['«Ship.nme|Ship.name»'] },
    'the key of a context': {
      fieldContextTypes: ['«Ship.nme|Ship.name»#./Shp.js#Context'],
      directiveContextTypes: ['@«gaurd|guard»#./Shp.js#Context'],
    },
    'a choice': { enumCase: '«camelcase|camelCase»' },
    'a directive and its mark': {
      directives: { '«@public|public»': false, guard: { unless: '«pubic|public»' } },
    },
  }),
)('%s, in the config', async (_, options) => {
  await expectMended({
    ...SHIPS,
    'codegen.json': `\uFEFF${json('schema.graphql', options)}`.replaceAll('\n', '\r\n'),
  });
});

test("an export, and not its namesakes in the config's key and path", async () => {
  const config = `schema: schema.graphql
generates:
  out.d.ts:
    plugins: [genever/plugin]
    config:
      mappers: { Ship: './Shp.js#«Shp|Ship»' }`;
  await expectMended({ ...SHIPS, 'codegen.yml': config });
});

test('keys in code, which may be shorthand or need quotes', async () => {
  const config = `const mapers = { Ship: './Shp.js#Ship' };
    const config = { «mapers|mappers: mapers» };
    const other = { mappers: mapers, properties: { «Shipname|'Ship.name'»: 'name' } };
    const plugins = ['genever/plugin'];
    module.exports = { schema: 'schema.graphql', generates: { 'a.ts': { plugins, config }, 'b.ts': { plugins, config: other } } };`;
  await expectMended({ ...SHIPS, 'codegen.cjs': config });
});

test('an edit is refused if the text has changed, or if it overlaps another', () => {
  const source = { name: 'a', body: 'type Shp' };
  const edit = { span: { source, start: 5, end: 8 }, newText: 'Ship' };
  expect(applyEdits('type Shp', [edit, edit])).toBe('type Ship');
  expect(() => applyEdits('type Port', [edit])).toThrow('not the text');
  expect(() => applyEdits('type Shp', [edit, { ...edit, newText: 'Shop' }])).toThrow('overlap');
});

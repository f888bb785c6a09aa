import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { Document } from 'yaml';
import { Report } from '../../src/diagnostics/report.js';
import { loadConfig } from '../../src/workspace/config/config-file.js';
import {
  describeChanges,
  withChanges,
  type OutputChange,
} from '../../src/workspace/config/edit/changes.js';
import { editConfig } from '../../src/workspace/config/edit/edit-config.js';
import { readOutputs } from '../../src/workspace/config/outputs.js';
import { makeFolder, writeFiles, type Files } from '../support/folders.js';

const folder = makeFolder({
  'shared.mjs': `export const shared = { scalars: { Day: 'Date' } };
    export const defineConfig = (presetConfig, rest) => ({ preset: 'server', presetConfig, ...rest });`,
});

async function load(name: string, text: Files[string]) {
  writeFiles(folder, { [name]: text });
  return (await loadConfig(join(folder, name), new Report())) ?? expect.fail(String(text));
}

/** Each key of `options` is a path with dots. */
function change(options: object, switchesPlugin = false, output = 'a.ts'): OutputChange {
  const list = Object.entries(options).map(([path, value]) => ({ path: path.split('.'), value }));
  return { output, switchesPlugin, options: list };
}

const NAMES = Array.from({ length: 3 }, (_, index) => `ATypeWithQuiteALongName${index}`);

/** A line of the text that starts with a minus goes, and one that starts with a plus comes. */
const EDITS: [title: string, name: string, change: OutputChange, diff: string][] = [
  [
    'one line stays one while it fits',
    'codegen.cjs',
    change({ loose: true }, true),
    `
 module.exports = {generates: {
-  "a.ts": {plugins: ["typescript", "typescript-resolvers"]},
+  "a.ts": {plugins: ["genever/plugin"], config: {loose: true}},
 }};`,
  ],
  [
    'a long list wraps, and comments stay',
    'codegen.ts',
    change({ loose: NAMES, 'scalars.Day': { input: 'Date' } }, true),
    `
 const config = {
 	generates: {
 		'a.ts': {
 			plugins: [
-				'@graphql-codegen/typescript', // first
-				'typescript-resolvers',
+				'genever/plugin', // first
 				'typescript-operations'
 			],
 			config: {
-				scalars: { Day: 'string' } // a, b
+				scalars: { Day: { input: 'Date' } }, // a, b
+				loose: [
+					'${NAMES[0]}',
+					'${NAMES[1]}',
+					'${NAMES[2]}'
+				]
 			}
 		}
 	}
 } satisfies object;
 export default config;`,
  ],
  [
    'a list that shrinks keeps its layout',
    'codegen.ts',
    change({ loose: ['B'], old: undefined }),
    `
 export default { generates: { 'a.ts': { plugins: ['genever/plugin'], config: {
-  old: 1,
   loose: [
-    'A',
     'B', // Needs a person.
-    'C',
   ],
 } } } };`,
  ],
  [
    'shared constants are overridden',
    'codegen.ts',
    change({ 'scalars.Url': 'URL', old: undefined }, true),
    `
 const plugins = ['typescript', 'typescript-resolvers', 'add'];
 const config = { scalars: { Day: 'Date' }, old: 1, namingConvention: (name: string) => name };
 export default { generates: {
   'a.ts': {
-    plugins,
-    config,
+    plugins: ['genever/plugin', 'add'],
+    config: {
+      ...config,
+      scalars: { ...config.scalars, Url: 'URL' },
+      old: undefined,
+    },
   },
   'b.ts': { plugins, config },
 } };`,
  ],
  [
    'a constant of one output is edited',
    'codegen.mjs',
    change({ 'scalars.Url': 'URL' }),
    `
-const scalars = { Day: 'Date' };
+const scalars = { Day: 'Date', Url: 'URL' };
 export default { generates: { 'a.ts': { plugins: ['genever/plugin'], config: { scalars } } } };`,
  ],
  [
    'an imported root config is overridden',
    'codegen.ts',
    change({ 'scalars.Url': 'URL' }),
    `
 import { shared } from './shared.mjs';
 export default { config: shared, generates: {
   'a.ts': {
     plugins: ['genever/plugin'],
+    config: { scalars: { ...shared.scalars, Url: 'URL' } },
   },
   'b.ts': ['typescript'],
 } };`,
  ],
  [
    'what is computed is copied as it is written',
    'codegen.ts',
    change({ 'scalars.Url': 'URL' }),
    `
 export default { config: { scalars: { Day: process.env.DAY } }, generates: {
   'a.ts': {
     plugins: ['genever/plugin'],
+    config: { scalars: { Day: process.env.DAY, Url: 'URL' } },
   },
   'b.ts': ['typescript'],
 } };`,
  ],
  [
    'own options of both plugins join',
    'codegen.ts',
    change({ b: 3 }, true),
    `
 export default { generates: { 'a.ts': [
-  { typescript: { a: 1, b: 1 } },
-  { 'typescript-resolvers': { b: 2 } },
+  { 'genever/plugin': { b: 3, a: 1 } },
 ] } };`,
  ],
  [
    'a preset gives way',
    'codegen.ts',
    { ...change({}), replacement: { output: 'a/b.ts', entry: { plugins: ['genever/plugin'] } } },
    `
-import { defineConfig } from './shared.mjs';
 export default { generates: {
-  'a.ts': defineConfig({ /* Why. */ mode: 'merged' }, { schema: process.env.DAY }),
+  /* Why. */
+  'a/b.ts': { schema: process.env.DAY, plugins: ['genever/plugin'] },
 } };`,
  ],
  [
    'block YAML',
    'codegen.yml',
    change({ loose: ['A', 'null'], 'scalars.Day': '${DAY}', old: undefined }, true),
    `
 generates:
   \${OUT:a}.ts:
     plugins:
-    - typescript
-    - typescript-resolvers # second
+    - genever/plugin
+    # second
     config:
-      loose: true # for now
-      old: 1
+      loose: # for now
+      - A
+      - 'null'
       scalars:
         Time: \${DAY}
+        Day: "\\u0024{DAY}"
 # The end.`,
  ],
  [
    'an alias is merged',
    'codegen.yml',
    change({ 'scalars.Url': 'URL' }, true),
    `
 generates:
   b.ts:
     plugins: &plugins [typescript, typescript-resolvers]
     config: &shared
-      scalars:
+      scalars: &scalars
         Day: Date
   a.ts:
-    plugins: *plugins
-    config: *shared
+    plugins: [genever/plugin]
+    config:
+      <<: *shared
+      scalars:
+        <<: *scalars
+        Url: URL`,
  ],
  [
    'the output that has the anchors',
    'codegen.yml',
    change({ loose: true }, true),
    `
 generates:
   a.ts:
-    plugins: &plugins [typescript, typescript-resolvers]
-    config: &shared
-      a: 1
+    plugins: [genever/plugin]
+    config:
+      <<: &shared
+        a: 1
+      loose: true
   b.ts:
-    plugins: *plugins
+    plugins: &plugins [typescript, typescript-resolvers]
     config: *shared`,
  ],
  [
    'a root config after the outputs',
    'codegen.yml',
    change({ 'scalars.Url': 'URL' }, true),
    `
 generates:
   a.ts:
-    plugins: typescript-resolvers
+    plugins: genever/plugin
+    config:
+      scalars:
+        Day: \${DAY}
+        Url: URL
   b.ts: [typescript]
 config:
   scalars:
     Day: \${DAY}`,
  ],
  [
    'package.json',
    'package.json',
    change({ loose: true }, true),
    `
 {
   "codegen": {
     "generates": {
       "a.ts": {
         "plugins": [
-          "typescript",
-          "typescript-resolvers"
-        ]
+          "genever/plugin"
+        ],
+        "config": {
+          "loose": true
+        }
       }
     }
   }
 }`,
  ],
  [
    'a GraphQL Config project',
    '.graphqlrc.yml',
    change({ loose: true }, true),
    `
 projects:
   api:
     extensions:
       codegen:
         generates:
           a.ts:
-            - typescript
-            - typescript-resolvers
+            - genever/plugin:
+                loose: true`,
  ],
];

test.each(EDITS)('%s', async (_, name, change, diff) => {
  vi.stubEnv('DAY', 'Secret');
  const without = (sign: string) =>
    diff
      .split('\n')
      .slice(1)
      .filter((line) => !line.startsWith(sign))
      .map((line) => line.slice(1));
  for (const [mark, ending] of [
    ['', '\n'],
    ['\uFEFF', '\r\n'],
  ]) {
    const [before, after] = ['+', '-'].map((sign) => mark + without(sign).join(ending));
    expect(await editConfig(await load(name, before), [change])).toBe(after);
  }
  vi.unstubAllEnvs();
});

const ENTRY = `{ 'a.ts': { plugins: ['typescript-resolvers'], config: {} } }`;

test.each<[string, string, Files[string]]>([
  [
    'is changed after it is written',
    'codegen.ts',
    `const config = { generates: ${ENTRY} };
    config.generates['a.ts'].config = {}; export default config;`,
  ],
  [
    'is computed',
    'codegen.ts',
    `export default JSON.parse('{"generates":{"a.ts":["typescript"]}}');`,
  ],
  ['is in UTF-16', 'codegen.yml', Buffer.from(`\uFEFFgenerates: ${ENTRY}`, 'utf16le')],
])('a config that %s is not edited', async (_, name, text) => {
  const file = await load(name, text);
  expect(await editConfig(file, [change({ loose: true }, true)])).toBeUndefined();
});

test('describes the edit', () => {
  const options = { loose: ['A'], maybeValue: 'T', 'scalars.Day': "it's", old: undefined };
  expect(describeChanges([change(options, true), change({}, false, 'b.ts')]))
    .toBe(`In the output 'a.ts':
  Put 'genever/plugin' in the place of 'typescript' and 'typescript-resolvers', with any options of theirs.
  Set in config:
    loose: ['A'],
    maybeValue: 'T',
  Set in config.scalars:
    Day: 'it\\'s',
  Remove old from config.`);
});

const PLUGINS = [
  ['typescript', 'typescript-resolvers', 'add'],
  ['add', { typescript: { own: 1 } }, { 'typescript-resolvers': { loose: true } }],
  { typescript: { own: 1 }, 'typescript-resolvers': {}, add: {} },
  'typescript-resolvers',
];

const layouts = fc.record({
  language: fc.constantFrom('ts', 'cjs', 'json', 'yml', 'yml'),
  indent: fc.constantFrom(0, 2, 4),
  isPlain: fc.boolean(),
  ending: fc.constantFrom('\n', '\r\n'),
  plugins: fc.constantFrom(...PLUGINS),
  sharing: fc.constantFrom('none', 'root', 'scalars', 'config', 'entry'),
  isFirst: fc.boolean(),
});
type Layout = typeof layouts extends fc.Arbitrary<infer Value> ? Value : never;

function write({ language, indent, isPlain, plugins, sharing, isFirst }: Layout): string {
  const scalars = { Day: 'Date' };
  const config = { scalars, old: 1 };
  const entry = sharing === 'root' ? { plugins } : { plugins, config };
  const shared = {
    none: { config: {} },
    root: {},
    scalars: { config: { scalars } },
    config: { config },
    entry: {},
  };
  const other = sharing === 'entry' ? entry : { plugins, ...shared[sharing] };
  const generates = isFirst ? { 'a.ts': entry, 'b.ts': other } : { 'b.ts': other, 'a.ts': entry };
  const value = { ...(sharing === 'root' && { config }), generates };
  if (language === 'json') return JSON.stringify(value, null, indent);
  const commented = (text: string, sign: string) =>
    text.replace(/(?<=\S)$/gm, (_, at: number) => (at % 3 ? '' : ` ${sign} note, ${at}.`));
  if (language === 'yml') {
    const collectionStyle = indent ? 'block' : 'flow';
    const options = { indent: indent || 2, indentSeq: isPlain, collectionStyle } as const;
    return commented(new Document(value).toString(options), '#');
  }
  const constants = Object.entries({ scalars, config, plugins, entry, value });
  const statements = constants.map(([name, constant]) => {
    const nameOf = (one: unknown) =>
      one !== constant && constants.find(([, is]) => is === one)?.[0];
    const json = JSON.stringify(
      constant,
      (_, one: unknown) => (nameOf(one) ? `@${nameOf(one)}` : one),
      indent,
    );
    const code = json.replace(/"@(\w+)"/g, '$1');
    const plain = code
      .replace(/"(\w+)":/g, '$1:')
      .replaceAll('"', "'")
      .replace(/(?<=[^,[{])\n/g, ',\n');
    return `const ${name} = ${isPlain ? plain : code};`;
  });
  const last = language === 'ts' ? 'export default value;' : 'module.exports = value;';
  return commented([...statements, last].join('\n'), '//');
}

test('in any style, only the one output changes, and every comment stays', async () => {
  const strings = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 6 }),
    fc.constantFrom('true', '1e3', '${HOME}', "it's", 'a: b #c', '*/ `\\', '<<', '~', 'a\r\nb', ''),
  );
  const lists = fc.array(strings, { maxLength: 20 });
  const property = fc.asyncProperty(layouts, lists, strings, async (layout, loose, type) => {
    const name = `codegen.${layout.language}`;
    const before = write(layout).replaceAll('\n', layout.ending);
    const file = await load(name, before);
    const untouched = JSON.stringify(file.value);
    const changes = [change({ loose, 'scalars.Url.input': type, old: undefined }, true)];
    const after = await editConfig(file, changes);
    expect(after, before).toBeDefined();

    const read = (config: typeof file, key: string) =>
      readOutputs(config, new Report()).find(({ output }) => output === key) ?? expect.fail(key);
    for (const edited of [await load(name, after), withChanges(file, changes)]) {
      expect(read(edited, 'b.ts')).toEqual(read(file, 'b.ts'));
      const { config, plugins } = read(edited, 'a.ts');
      expect(config.loose).toEqual(loose);
      expect(config.scalars).toEqual({ Day: 'Date', Url: { input: type } });
      expect(config.old ?? undefined).toBeUndefined();
      expect(config.own).toBe(before.includes('own') ? 1 : undefined);
      expect(plugins.filter(({ name }) => name !== 'add').map(({ name }) => name)).toEqual([
        'genever/plugin',
      ]);
    }
    expect(JSON.stringify(file.value)).toBe(untouched);
    const notes = (text = '') => [...text.matchAll(/note, \d+\./g)].map(String).sort();
    expect(notes(after)).toEqual(notes(before));
    if (before.includes('\r')) expect(after).not.toMatch(/(?<!\r)\n/);
  });
  await fc.assert(property, {
    seed: 25,
    numRuns: 50,
    endOnFailure: true,
  });
});

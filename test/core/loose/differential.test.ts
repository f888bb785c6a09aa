import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { compile, type CompileError } from '../../support/compile.js';
import { makeFolder, writeFiles } from '../../support/folders.js';
import { genever, stockCli } from '../../support/processes.js';
import { cases, models, namingCases, prelude, schema } from './stock-programs.js';

const all = [
  ...Object.entries(cases).map(([title, [config, code]]) => ({
    title,
    config,
    code: prelude + code,
  })),
  ...Object.entries(namingCases).map(([title, [config, code]]) => ({ title, config, code })),
].map((entry, index) => ({ ...entry, index }));

const root = makeFolder({
  'package.json': '{ "type": "module" }',
  'schema.graphql': schema,
  'naming.cjs': "exports.shout = (name) => name.toUpperCase().replace(/X*$/, 'X');",
});
let errors: CompileError[];

async function generate(side: string, run: typeof genever, plugins: string[], extra: object) {
  const generates = {};
  for (const { index, config, code } of all) {
    generates[`${side}/${index}/out.ts`] = { plugins, config: { ...config, ...extra } };
    const main = `import * as G from './out.js';\n${code}`;
    writeFiles(join(root, side, String(index)), { 'models.ts': models, 'main.ts': main });
  }
  writeFiles(root, { [`${side}.json`]: JSON.stringify({ schema: 'schema.graphql', generates }) });
  return run(root, '--config', `${side}.json`);
}

beforeAll(async () => {
  const [stock, ours] = await Promise.all([
    generate('stock', stockCli, ['typescript', 'typescript-resolvers'], {}),
    generate('ours', genever, ['genever/plugin'], { loose: true }),
  ]);
  expect(stock).toMatchObject({ code: 0 });
  expect(ours).toMatchObject({ code: 0, stderr: '' });
  const usual = {
    isolatedDeclarations: false,
    verbatimModuleSyntax: false,
    erasableSyntaxOnly: false,
    exactOptionalPropertyTypes: false,
  };
  errors = await compile(root, usual);
});

function exportsOf(folder: string) {
  const text = readFileSync(join(root, folder, 'out.ts'), 'utf8');
  const declared = text.matchAll(/^export (?:type|interface|const enum|const|enum) ([\w$]+)/gm);
  const listed = text.replace(/^import [^;]*;/gm, '').matchAll(/ as ([\w$]+)(?=,| \})/g);
  return [...declared, ...listed].map(([, name]) => name);
}

describe.each(all)('$title', ({ index }) => {
  const errorsIn = (side: string) =>
    errors.filter(({ file }) => file.startsWith(`${side}/${index}/`)).map(({ text }) => text);

  test('a program that compiles with typescript-resolvers compiles with loose', () => {
    expect(errorsIn('stock')).toEqual([]);
    expect(errorsIn('ours')).toEqual([]);
    const ours = exportsOf(`ours/${index}`);
    expect(exportsOf(`stock/${index}`).filter((name) => !ours.includes(name))).toEqual([]);
  });
});

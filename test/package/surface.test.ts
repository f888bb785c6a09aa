// What users can depend on. A name may be added to these snapshots, and never removed or changed.
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { optionNames } from '../../src/core/options/table.js';
import { catalogue } from '../../src/diagnostics/catalogue.js';
import { genever } from '../support/processes.js';
import { configOf, generated, project } from '../support/projects.js';

/** Each export, and whether it exists at run time. */
function exportsOf(path: string) {
  const program = ts.createProgram([path], { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const symbols = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(path)),
  );
  return symbols
    .map((symbol) => {
      const target =
        symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
      const isValue = target.flags & (ts.SymbolFlags.Function | ts.SymbolFlags.Variable);
      return isValue ? symbol.name : `type ${symbol.name}`;
    })
    .sort();
}

test.each(['runtime/index', 'plugin'])('the exports of %s, in both module systems', (entry) => {
  const names = exportsOf(resolve(`dist/esm/${entry}.d.ts`));
  expect(names).toMatchSnapshot();
  expect(exportsOf(resolve(`dist/cjs/${entry}.d.ts`))).toEqual(names);
});

test('entry points, options, flags and diagnostic codes', async () => {
  const { exports, bin } = JSON.parse(readFileSync('package.json', 'utf8'));
  const { stdout } = await genever('.', '--help');
  expect({
    entries: Object.keys(exports),
    commands: [...Object.keys(bin), ...stdout.match(/(?<=^ {2})genever [a-z]+/gm)],
    flags: [...new Set(stdout.match(/(?<=[ [])--?[a-z][a-z-]*/g))].sort(),
    options: optionNames('general'),
    looseOptions: optionNames('loose'),
    codes: Object.keys(catalogue),
  }).toMatchSnapshot();
});

const SDL = `
  scalar UserId scalar Blob
  enum sale_state { NEW_ONE @transition(on: "end", to: "DONE") DONE }
  input Patch { name: String }
  interface Named { name(short: Boolean): String }
  union Found = User
  type User implements Named { name(short: Boolean): String }
  type UserResolvers { n: Int } type Resolvers { n: Int } type default { n: Int }
  type Query { find_all(patch: Patch): [Found] }`;

test.each([
  ['strict', {}],
  ['loose', { loose: true }],
])('the names in %s output', async (_, options) => {
  const config = { scalars: { UserId: { brand: 'ID' } }, ...options };
  const folder = project({ 'schema.graphql': SDL }, configOf('schema.graphql', config));
  await generated(folder);
  expect(exportsOf(join(folder, 'out.ts')).filter((name) => !name.includes('$'))).toMatchSnapshot();
});

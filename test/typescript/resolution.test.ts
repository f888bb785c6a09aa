import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { currentHost, withHost } from '../../src/host/disk.js';
import { ModuleResolver } from '../../src/typescript/resolve-module.js';
import { makeFolder } from '../support/folders.js';

const folder = makeFolder({
  'tsconfig.json': '{ "extends": "./base.json" }',
  'base.json': '{ "compilerOptions": { "paths": { "~/*": ["./src/*"] } } }',
  'package.json': JSON.stringify({
    name: 'yard',
    exports: { './ships': { workspace: './src/ships.ts', default: './gone.js' } },
    imports: { '#rows/*': './dist/rows/*.js', '#ships': 'yard/ships' },
  }),
  'src/ships.ts': '',
  'src/rows.ts': '',
  'src/rows/index.ts': '',
  'src/kit/package.json': '{ "types": "all.d.ts" }',
  'src/kit/all.d.ts': '',
});

function resolved(specifier: string) {
  const path = new ModuleResolver().resolve(specifier, join(folder, 'src/main.ts'));
  return path && relative(folder, path);
}

test.each([
  ['./rows', 'src/rows.ts'],
  ['./rows/', 'src/rows/index.ts'],
  ['./kit', 'src/kit/all.d.ts'],
  ['~/ships.js', 'src/ships.ts'],
  ['#rows/index', 'src/rows/index.ts'],
  ['#ships', 'src/ships.ts'],
  ['yard/ships', 'src/ships.ts'],
  ['yard/rows', undefined],
  ['graphql', undefined],
])('%s leads to %s', (specifier, expected) => {
  expect(resolved(specifier)).toBe(expected);
});

test('a tsconfig and what it extends are read through the host', () => {
  const disk = currentHost();
  const unsaved = Buffer.from('{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }');
  const read = (path: string) => (path === join(folder, 'base.json') ? unsaved : disk.read(path));
  expect(withHost({ ...disk, read }, () => resolved('@/ships'))).toBe('src/ships.ts');
});

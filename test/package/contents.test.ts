import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { buildSchema, parse, print, visit } from 'graphql';
import ts from 'typescript';
import { beforeAll, expect, test } from 'vitest';
import { ownDirectives } from '../../src/core/schema/own-directives.js';
import { makeFolder } from '../support/folders.js';
import { runNode, runProgram } from '../support/processes.js';

let packed: string[];

// A copy with no scripts: npm 10 would run `prepare`, and rebuild dist/ under the other tests.
beforeAll(async () => {
  const manifest = { ...JSON.parse(readFileSync('package.json', 'utf8')), scripts: undefined };
  const copy = makeFolder({ 'package.json': JSON.stringify(manifest) });
  for (const name of readdirSync('.').filter(
    (name) => !/^(\.|node_modules$|package\.json$)/.test(name),
  )) {
    cpSync(name, join(copy, name), {
      recursive: true,
      filter: (path) => !path.endsWith('node_modules'),
    });
  }
  const { stdout } = await runProgram('npm', ['pack', '--dry-run', '--json'], copy);
  packed = JSON.parse(stdout)[0].files.map(({ path }) => path);
});

test('the tarball holds the build, the manual and nothing else', () => {
  const isBuilt = /^dist\/((esm|cjs)\/[\w/-]+\.(js|d\.ts)|cjs\/package\.json|init\/[\w.]+)$/;
  expect(packed.filter((path) => !isBuilt.test(path)).sort()).toEqual([
    'LICENSE',
    'README.md',
    'directives.graphql',
    ...readdirSync('docs')
      .sort()
      .map((page) => `docs/${page}`),
    'package.json',
  ]);
});

test('no relative link in the tarball leads out of it', () => {
  const proseOf = (page: string) => readFileSync(page, 'utf8').replace(/^ *```[^]*?^ *```$/gm, '');
  const targets = packed
    .filter((path) => path.endsWith('.md'))
    .flatMap((page) =>
      Array.from(proseOf(page).matchAll(/\]\((?!https:)([^)#]+)/g), ([, path]) =>
        posix.join(posix.dirname(page), path),
      ),
    );
  expect(targets).toContain('docs/audit.md');
  expect(targets.filter((path) => !packed.includes(path))).toEqual([]);
});

test('no public type is `any`', () => {
  const declarations = packed.filter((path) => path.endsWith('.d.ts'));
  const hasAny = (node: ts.Node): boolean =>
    node.kind === ts.SyntaxKind.AnyKeyword || !!ts.forEachChild(node, hasAny);
  const parsed = (path: string) =>
    ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest);
  expect(declarations).toContain('dist/esm/runtime/index.d.ts');
  // The probe's types are no part of the surface, and must pass a user's `any` on.
  const ofSurface = declarations.filter((path) => !path.startsWith('dist/cjs/probe/'));
  expect(ofSurface.filter((path) => hasAny(parsed(path)))).toEqual([]);
});

test('the runtime loads nothing of the generator', async () => {
  const script = `require('genever'); console.log(JSON.stringify(Object.keys(require.cache)))`;
  const loaded: string[] = JSON.parse((await runNode(['--eval', script], '.')).stdout);
  const generator =
    /node_modules\/(jiti|yaml|tinyglobby|change-case|@babel|@graphql-codegen|prettier|typescript)\//;
  expect(loaded.filter((path) => generator.test(path))).toEqual([]);
  expect(loaded.filter((path) => !path.includes('node_modules'))).toEqual([
    expect.stringMatching(/dist\/cjs\/runtime\/index\.js$/),
  ]);
});

test('directives.graphql defines the directives as the generator does', () => {
  const text = readFileSync('directives.graphql', 'utf8');
  const bare = visit(parse(text), { StringValue: () => null });
  expect(bare.definitions.map(print)).toEqual(ownDirectives([]).map(print));
  expect(() => buildSchema(text)).not.toThrow();
});

// Builds dist/ for both module systems: esbuild for the code, and tsc for the public declarations.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { build } from 'esbuild';

const require = createRequire(import.meta.url);
const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
const shared = { bundle: true, packages: 'external', platform: 'node', target: 'node20' };

/** Each of these is imported on demand, and is a bundle that no other command has to parse. */
const onDemand = {
  name: 'on-demand',
  setup: ({ onResolve }) =>
    onResolve({ filter: /^\.\/analysing\.js$/ }, ({ path, kind }) =>
      kind === 'dynamic-import' || kind === 'require-call' ? { path, external: true } : undefined,
    ),
};

rmSync('dist', { recursive: true, force: true });
await Promise.all([
  // File by file, so that users' bundlers can drop a file together with what it imports.
  build({
    entryPoints: ['src/runtime/**/*.ts', 'src/common/*.ts'],
    outdir: 'dist/esm',
    target: 'node20',
  }),
  build({
    ...shared,
    entryPoints: {
      plugin: 'src/plugin.ts',
      'stock-runner': 'src/commands/generate/stock-runner.ts',
    },
    outdir: 'dist/esm',
    format: 'esm',
  }),
  build({
    ...shared,
    entryPoints: {
      'runtime/index': 'src/runtime/index.ts',
      plugin: 'src/plugin.ts',
      cli: 'src/commands/main.ts',
      analysing: 'src/commands/analysing.ts',
      'compiler-process': 'src/commands/compiler-process.ts',
      'lsp-process': 'src/commands/lsp/start-process.ts',
      'server-process': 'src/analysis/loaded/server-process.ts',
    },
    plugins: [onDemand],
    outdir: 'dist/cjs',
    format: 'cjs',
    // `require` loads graphql's many files in half the time that `import` takes.
    supported: { 'dynamic-import': false },
    define: { VERSION: JSON.stringify(version), 'import.meta.url': '__filename' },
  }),
]);
// The probe imports these types, as it does the runtime's, from the project that it examines.
mkdirSync('dist/cjs/probe');
for (const name of ['questions', 'values']) {
  const text = readFileSync(`templates/probe/${name}.ts`, 'utf8');
  writeFileSync(`dist/cjs/probe/${name}.d.ts`, text.replaceAll('../../src/', '../'));
}
cpSync('templates/init', 'dist/init', { recursive: true });
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');

const tsc = require.resolve('typescript/bin/tsc');
execFileSync(process.execPath, [tsc, '--project', 'scripts/tsconfig.declarations.json'], {
  stdio: 'inherit',
});
for (const format of ['esm', 'cjs']) {
  for (const path of [
    'runtime',
    'common/outline.d.ts',
    'plugin.d.ts',
    'core/options/genever-config.d.ts',
  ]) {
    mkdirSync(dirname(`dist/${format}/${path}`), { recursive: true });
    cpSync(`dist/types/src/${path}`, `dist/${format}/${path}`, { recursive: true });
  }
}
rmSync('dist/types', { recursive: true });

// Tests and benchmarks make projects inside the checkout, and those import the package by name.
rmSync('node_modules/genever', { force: true });
symlinkSync('..', 'node_modules/genever', 'junction');

// Installs the packed tarball outside the checkout, on the oldest and the newest supported stack.
// Each gets a newcomer's first steps, and then the guarantee and runtime tests.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';

const STACKS = {
  oldest: { node: '20.19.0', graphql: '16.9.0', typescript: '5.9.2', cli: '6.0.0' },
  newest: { node: '24', graphql: '17', typescript: '7', cli: '8' },
};
const TEST_FILES = ['vitest.config.js', 'test/support', 'test/guarantee', 'test/helpers'];
const TEST_TOOLS = [
  'vitest',
  'fast-check',
  'esbuild',
  'kysely',
  'graphql-scalars',
  'graphql-subscriptions',
  'graphql-yoga',
];

const lockfile = JSON.parse(readFileSync('package-lock.json', 'utf8'));
const locked = (name) => `${name}@${lockfile.packages[`node_modules/${name}`].version}`;
const chosen = process.argv.slice(2);
const top = mkdtempSync(join(tmpdir(), 'genever-compat-'));

try {
  execFileSync('npm', ['pack', '--silent', '--pack-destination', top], { stdio: 'ignore' });
  const tarball = join(top, `genever-${lockfile.version}.tgz`);
  for (const name of chosen.length > 0 ? chosen : Object.keys(STACKS)) testStack(name, tarball);
} finally {
  if (!process.env.KEEP) rmSync(top, { recursive: true });
}

function testStack(name, tarball) {
  const stack = STACKS[name];
  console.log(`\nThe ${name} stack: ${JSON.stringify(stack)}`);
  const cwd = mkdtempSync(join(top, `${name}-`));
  const nodePackage = `node-${process.platform}-${process.arch}`;
  const PATH = [
    join(cwd, 'node_modules', nodePackage, 'bin'),
    join(cwd, 'node_modules/.bin'),
    process.env.PATH,
  ].join(delimiter);
  const run = (command, ...args) =>
    execFileSync(command, args, { cwd, stdio: 'inherit', env: { ...process.env, PATH } });
  // Not every test tool lists graphql 17 as a peer yet.
  const flags = [
    '--ignore-scripts',
    '--legacy-peer-deps',
    '--no-audit',
    '--no-fund',
    '--loglevel=error',
  ];
  const install = (...packages) =>
    execFileSync('npm', ['install', ...flags, ...packages], { cwd, stdio: 'inherit' });

  writeFileSync(join(cwd, 'package.json'), '{ "type": "module" }');
  install(
    tarball,
    `${nodePackage}@${stack.node}`,
    `graphql@${stack.graphql}`,
    `typescript@${stack.typescript}`,
  );
  run('node', '--version');
  run('genever', 'init');
  run('genever');
  run('tsc');
  run(
    'node',
    '--input-type=module',
    '--eval',
    `
    import { equal } from 'node:assert/strict';
    import { graphql } from 'graphql';
    import { schema } from './dist/resolvers.js';
    equal((await graphql({ schema, source: '{ greeting { text } }' })).data.greeting.text, 'Hello, world!');`,
  );

  install(`@graphql-codegen/cli@${stack.cli}`, ...TEST_TOOLS.map(locked));
  run('graphql-codegen', '--check');
  for (const path of TEST_FILES) cpSync(path, join(cwd, path), { recursive: true });
  run('vitest', 'run', '--silent=true');
}

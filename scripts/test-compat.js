// Installs the packed tarball outside the checkout, on the oldest and the newest supported stack.
// Each gets a newcomer's first steps, and then the tests that depend on the stack.
import { deepStrictEqual } from 'node:assert';
import { execFile, execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';

const STACKS = {
  oldest: { node: '20.19.3', graphql: '16.6.0', typescript: '5.0.2', cli: '5.0.0', prettier: '2' },
  // `npm test` compiles with TypeScript 7, so after the first steps this stack changes to 6.
  newest: { node: '24', graphql: '17', typescript: '7', cli: '8', prettier: '3', testWith: '6' },
};
const TEST_FILES = [
  'vitest.config.js',
  'test/support',
  'test/core/guarantee',
  'test/runtime/helpers',
  'test/runtime/matrix',
  'test/runtime/directives/guards.test.ts',
  'test/runtime/directives/hooks.test.ts',
  'test/analysis/support.ts',
  'test/analysis/findings.test.ts',
];
const TEST_TOOLS = [
  'vitest',
  'fast-check',
  'esbuild',
  'kysely',
  'graphql-scalars',
  'graphql-subscriptions',
  'graphql-yoga',
  'graphql-jit',
  '@apollo/server',
  '@apollo/subgraph',
  'fastify',
  'mercurius',
];
// They test the generator's names and quoting, which hardly depend on the stack.
const RANDOM_SCHEMAS = '12';
const HAS_MICROMAMBA = spawnSync('micromamba', ['--version']).status === 0;
const NPM_FLAGS = ['--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'];
const FIRST_ANSWER = { data: { greeting: { text: 'Hello, world!' } } };
const FORMATTED = {
  schema: 'schema/**/*.graphql',
  generates: { 'formatted.ts': { plugins: ['genever/plugin'], config: { prettier: true } } },
};

const lockfile = JSON.parse(readFileSync('package-lock.json', 'utf8'));
const locked = (name) => `${name}@${lockfile.packages[`node_modules/${name}`].version}`;
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(STACKS);
const top = mkdtempSync(join(tmpdir(), 'genever-compat-'));

try {
  execFileSync('npm', ['pack', '--silent', '--pack-destination', top], { stdio: 'ignore' });
  const tarball = join(top, `genever-${lockfile.version}.tgz`);
  // Installing mostly waits for the network, so the stacks do that together.
  const outcomes = await Promise.allSettled(chosen.map((name) => setUp(name, tarball)));
  for (const [index, { value: place, reason }] of outcomes.entries()) {
    console.log(`\nThe ${chosen[index]} stack: ${JSON.stringify(STACKS[chosen[index]])}`);
    if (!place) throw reason;
    execFileSync('vitest', ['run', '--silent=true'], { ...place, stdio: 'inherit' });
  }
} finally {
  if (!process.env.KEEP) rmSync(top, { recursive: true });
}

/** Returns the folder that holds that version's `node`. */
function installNode(version) {
  const prefix = join(top, `node-${version}`);
  if (HAS_MICROMAMBA) {
    const source = ['--override-channels', '--channel', 'conda-forge', `nodejs=${version}`];
    execFileSync('micromamba', ['create', '--yes', '--quiet', '--prefix', prefix, ...source]);
    return join(prefix, 'bin');
  }
  const name = `node-${process.platform}-${process.arch}`;
  console.warn(`No micromamba found, so Node ${version} is a third party's copy: ${name} on npm.`);
  execFileSync('npm', ['install', '--prefix', prefix, ...NPM_FLAGS, `${name}@${version}`]);
  return join(prefix, 'node_modules', name, 'bin');
}

/** Takes the first steps in a new project, and leaves it ready for the tests. */
async function setUp(name, tarball) {
  const stack = STACKS[name];
  const cwd = mkdtempSync(join(top, `${name}-`));
  const PATH = [installNode(stack.node), join(cwd, 'node_modules/.bin'), process.env.PATH].join(
    delimiter,
  );
  const TSC = join(cwd, 'node_modules/typescript/bin/tsc');
  const NODE_COMPILE_CACHE = join(cwd, '.cache');
  const env = { ...process.env, PATH, TSC, RANDOM_SCHEMAS, NODE_COMPILE_CACHE };
  const run = (command, ...args) => promisify(execFile)(command, args, { cwd, env });
  const install = (...args) =>
    promisify(execFile)('npm', ['install', '--save-exact', ...NPM_FLAGS, ...args], { cwd });

  writeFileSync(join(cwd, 'package.json'), '{}');
  await install(tarball, `graphql@${stack.graphql}`, `typescript@${stack.typescript}`);
  await run('genever', 'init');
  await run('genever');
  // `skipLibCheck` would turn syntax that this compiler lacks into `any`, in silence.
  await run('tsc', '--skipLibCheck', 'false');
  deepStrictEqual(JSON.parse((await run('node', 'dist/main.js')).stdout), FIRST_ANSWER);

  // A plain install, so that a peer range that shuts these out fails here.
  await install(`@graphql-codegen/cli@${stack.cli}`, `prettier@${stack.prettier}`);
  await run('graphql-codegen', '--check');
  writeFileSync(join(cwd, 'formatted.json'), JSON.stringify(FORMATTED));
  await run('genever', '--config', 'formatted.json');
  await run('prettier', '--check', 'formatted.ts');

  // Not every test tool lists graphql 17 as a peer yet.
  const tools = [...TEST_TOOLS.map(locked), `typescript@${stack.testWith ?? stack.typescript}`];
  await install('--legacy-peer-deps', '--prefer-offline', ...tools);
  for (const path of TEST_FILES) cpSync(path, join(cwd, path), { recursive: true });
  return { cwd, env };
}

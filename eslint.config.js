import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import ts from 'typescript-eslint';

/** Data flows one way, so each layer is barred from the ones that come after it. */
function barred(files, regex, message) {
  return {
    files,
    rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
  };
}

/** Each folder of the generator imports only those before it. */
const LAYERS = ['diagnostics', 'core', 'host', 'typescript', 'workspace', 'analysis', 'commands'];
const CORE_LAYERS = ['schema', 'options', 'model', 'plan'];
const OUTSIDE = ['runtime', 'example', 'plugin'];
const GENERATOR = [...LAYERS, 'plugin', 'templates'].join('|');
const RUNTIME_LAYERS = [
  'types',
  'helpers',
  'defaults',
  'loading',
  'validation',
  'federation',
  'wiring',
];

const folders = (names) => String.raw`^(\.\.?/)+(${names.join('|')})(/|\.js$)`;
const after = (layers, layer) => layers.slice(layers.indexOf(layer) + 1);
const notFor = (layer) => `${folders([...after(LAYERS, layer), ...OUTSIDE])}|^typescript$`;
const NOT_FOR_TEMPLATES = String.raw`^(?!\.|graphql$)|/src/(?!common/|core/[^/]+/)`;
const FILE_ACCESS = String.raw`^(node:)?fs(/|$)`;

export default defineConfig(
  {
    ignores: [
      '**/dist',
      '.scratch',
      '.data',
      'guarantee-*',
      'src/example/generated.ts',
      'test/released/*/',
    ],
  },
  js.configs.recommended,
  ts.configs.strict,
  {
    files: ['src/**/*.ts', 'templates/*.ts', 'templates/!(init)/*.ts'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
    },
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  {
    files: ['**/*.{js,cjs}'],
    languageOptions: {
      globals: { console: 'readonly', process: 'readonly', performance: 'readonly' },
    },
  },
  {
    files: ['src/**/*.ts', 'templates/*.ts', 'templates/!(init)/*.ts'],
    // An interpreter's parts call each other.
    ignores: ['src/analysis/source/**'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createNodeResolver({ extensionAlias: { '.js': ['.ts', '.js'] } })],
    },
    rules: { 'import-x/no-cycle': ['error', { ignoreExternal: true }] },
  },
  ...['host', 'typescript', 'workspace', 'analysis', 'commands'].map((layer) =>
    barred(
      [`src/${layer}/**`],
      layer === 'host' ? notFor(layer) : `${notFor(layer)}|${FILE_ACCESS}`,
      `Folders build up: ${LAYERS.join(', ')}. Only the host reaches files.`,
    ),
  ),
  {
    files: [`src/{${LAYERS.slice(0, -1).join()}}/**`],
    ignores: ['src/host/disk.ts'],
    rules: {
      'no-console': 'error',
      'no-restricted-properties': [
        'error',
        ...['cwd', 'chdir', 'stdout', 'stderr'].map((property) => ({
          object: 'process',
          property,
          message: 'Only commands print, or know the working folder.',
        })),
      ],
    },
  },
  barred(
    ['src/plugin.ts'],
    folders(['analysis', 'commands', 'runtime']),
    'The plugin only generates.',
  ),
  barred(
    ['src/common/**'],
    String.raw`^(?!\./|graphql$)`,
    'The generator and the runtime share it, so it imports neither.',
  ),
  barred(['src/runtime/index.ts'], String.raw`^(?!\./)`, 'The index exports the runtime alone.'),
  ...RUNTIME_LAYERS.map((layer, index) => {
    const later = [...RUNTIME_LAYERS.slice(index + 1), 'index'].join('|');
    return barred(
      [`src/runtime/${layer}/**`],
      String.raw`^node:|^(\.\./)+(${later}|${GENERATOR})[/.]`,
      `The runtime loads nothing of Node or the generator, and builds up: ${RUNTIME_LAYERS.join(', ')}.`,
    );
  }),
  {
    files: ['src/runtime/types/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: `VariableDeclaration, FunctionDeclaration, ClassDeclaration, ImportDeclaration[importKind='value']`,
          message: 'No code in this folder runs.',
        },
      ],
    },
  },
  barred(
    ['src/diagnostics/**'],
    `${notFor('diagnostics')}|^node:|/templates/`,
    'Every layer reports.',
  ),
  barred(['src/core/*.ts'], `${notFor('core')}|^node:`, 'The core is pure.'),
  ...CORE_LAYERS.map((layer) =>
    barred(
      [`src/core/${layer}/**`],
      `${notFor('core')}|^node:|${folders([...after(CORE_LAYERS, layer), 'generate', 'templates'])}`,
      `The core is pure, and builds up: ${CORE_LAYERS.join(', ')}, and then the templates.`,
    ),
  ),
  barred(
    ['templates/*.ts', 'templates/!(init)/*.ts'],
    NOT_FOR_TEMPLATES,
    'A template reads the plan and the model. It neither reports nor reaches files.',
  ),
  barred(
    ['templates/strict/*.ts'],
    `${NOT_FOR_TEMPLATES}|/loose/`,
    'A template reads the plan and the model, and the loose ones build on the strict ones.',
  ),
  {
    // These two hold types alone. They build on the runtime's, and examine users' `any` and functions.
    files: ['templates/probe/{questions,values}.ts'],
    rules: {
      'no-restricted-imports': 'off',
      '@typescript-eslint/no-explicit-any': 'off',
      '@typescript-eslint/no-unsafe-function-type': 'off',
    },
  },
  barred(
    ['src/example/**'],
    String.raw`/(runtime|common|${GENERATOR})/`,
    'The example imports `genever` by name, as a user does.',
  ),
  {
    files: ['src/example/**'],
    rules: {
      '@typescript-eslint/consistent-type-assertions': ['error', { assertionStyle: 'never' }],
    },
  },
);

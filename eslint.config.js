import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

/** Data flows one way, so each layer is barred from the ones that come after it. */
function barred(files, regex, message) {
  return {
    files,
    rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
  };
}

const FRONT_ENDS = String.raw`/(cli|project|example|runtime)/|/(plugin|generate)\.js$|^node:|^typescript$`;
const GENERATOR = 'audit|cli|config|diagnostics|generate|plan|plugin|project|schema|templates';
const RUNTIME_LAYERS = [
  'types',
  'helpers',
  'defaults',
  'loading',
  'validation',
  'federation',
  'wiring',
];

export default defineConfig(
  {
    ignores: [
      'dist',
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
    files: ['src/**/*.ts', 'templates/*.ts'],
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
    files: ['src/**/*.ts', 'templates/*.ts'],
    ignores: ['src/audit/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: String.raw`[source.value=/\u002Faudit\u002F/]:not(ImportExpression[source.value='../audit/commands.js'])`,
          message: 'Only the command loads the audit, and only on demand.',
        },
      ],
    },
  },
  barred(
    ['src/common/**'],
    String.raw`^(?!\./|graphql$)`,
    'The generator and the runtime share it, so it imports neither.',
  ),
  barred(
    ['src/*.ts', 'src/{audit,cli,project}/**'],
    '/runtime/',
    'What the generator shares with the runtime is in src/common.',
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
    `${FRONT_ENDS}|/(schema|config|plan|templates)/`,
    'Every layer reports.',
  ),
  barred(['src/schema/**'], `${FRONT_ENDS}|/(config|plan|templates)/`, 'The schema comes first.'),
  barred(
    ['src/config/**'],
    `${FRONT_ENDS}|/(plan|templates)/`,
    'The config comes before the plan.',
  ),
  barred(
    ['src/plan/**'],
    `${FRONT_ENDS}|/templates/`,
    'The plan is pure, and comes before templates.',
  ),
  barred(
    ['templates/*.ts'],
    String.raw`^(?!\./|\.\./src/plan/(plan|literals)\.js$)`,
    'A template sees the plan and nothing else.',
  ),
  barred(['src/generate.ts'], FRONT_ENDS, 'The pipeline is pure.'),
  barred(
    ['src/example/**'],
    String.raw`/(runtime|common|plan|cli|project|config|diagnostics|templates)/`,
    'The example imports `genever` by name, as a user does.',
  ),
  {
    files: ['src/example/**'],
    rules: {
      '@typescript-eslint/consistent-type-assertions': ['error', { assertionStyle: 'never' }],
    },
  },
);

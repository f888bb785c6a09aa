import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { optionNames, OPTIONS } from '../../../src/core/options/table.js';
import { compile } from '../../support/compile.js';
import { genever, stockCli } from '../../support/processes.js';
import { configOf, project } from '../../support/projects.js';
import { misuse, SAME, server } from '../../support/servers.js';

const schema = `
  directive @auth on FIELD_DEFINITION
  scalar Blob
  enum user_role { SUPER_ADMIN }
  type user_info { name: String! }
  type Query { by_pk(id: ID!): user_info @auth role: user_role blob: Blob }`;

const models = `
  export interface Root { root: 1 } export interface Base { base: 1 } export interface Special { special: 1 }
  export type SignedIn<Context> = Context & { user: string };`;

const CASES = {
  'typesPrefix and typesSuffix': [
    { typesPrefix: 'I', typesSuffix: 'T' },
    `same<[G.Iuser_infoT['name'], G.IQueryBy_pkArgsT, G.IResolversT['Query']], [string, { id: string }, G.IQueryResolversT]>();`,
  ],
  'namingConvention as a string': [
    { namingConvention: 'change-case-all#pascalCase' },
    `same<[G.User_Info['name'], G.QueryBy_PkArgs, typeof G.User_Role.SuperAdmin], [string, { id: string }, 'SUPER_ADMIN']>();`,
  ],
  'namingConvention as an object': [
    { namingConvention: { enumValues: 'keep', transformUnderscore: true } },
    `same<[G.UserInfo['name'], G.QueryByPkArgs, keyof typeof G.UserRole], [string, { id: string }, 'SUPER_ADMIN']>();`,
  ],
  mapperTypeSuffix: [
    { mapperTypeSuffix: 'Row', mappers: { user_info: './models.js#Base' }, contextType: 'BaseRow' },
    `same<Part<'role', 2>, G.user_info>();`,
  ],
  defaultMapper: [
    { defaultMapper: 'Partial<{T}>' },
    `same<G.user_info['name'], string | undefined>(); const owed: Resolvers['user_info']['name'] = () => '';`,
  ],
  defaultScalarType: [{ defaultScalarType: 'string' }, `same<G.Blob, string>();`],
  'built-in scalars': [
    { scalars: { ID: { input: '`id-${string}`', output: 'string' } } },
    "same<G.QueryBy_pkArgs['id'], `id-${string}`>();",
  ],
  rootValueType: [{ rootValueType: './models.js#Root' }, `same<keyof Part<'role', 0>, 'root'>();`],
  'fieldContextTypes and directiveContextTypes': [
    {
      contextType: './models.js#Base',
      fieldContextTypes: ['Query.role#./models.js#Special'],
      directiveContextTypes: ['auth#./models.js#SignedIn'],
    },
    `same<[keyof Part<'blob', 2>, keyof Part<'role', 2>, keyof Part<'by_pk', 2>], ['base', 'special', 'base' | 'user']>();`,
  ],
};

for (const [name, [config, checks]] of Object.entries(CASES)) {
  const compiled = server({
    schema,
    models,
    config,
    code: `import type * as G from './generated.js'; ${SAME}
      type Part<Field extends keyof Resolvers['Query'], N extends number> = Parameters<Resolvers['Query'][Field]>[N];
      ${checks}`,
  });
  test(name, () => expect(compiled.errors()).toEqual([]));
}

misuse('the context is unknown until it is configured', {
  schema,
  code: `const role: Resolvers['Query']['role'] = (_, __, context) => context.role; // fails: 'unknown'`,
});

test('options that are already true pass in silence, and each other one gets one warning', async () => {
  const quiet = {
    useIndexSignature: true,
    useTypeImports: true,
    enumsAsTypes: true,
    enumsAsConst: true,
    makeResolverTypeCallable: true,
  };
  const others = optionNames('loose', 'unsupported');
  const config = { ...quiet, ...Object.fromEntries(others.map((key) => [key, true])) };
  const { code, stderr } = await genever(project({}, configOf('schema.graphql', config)));
  expect(code).toBe(0);
  expect(Array.from(stderr.matchAll(/warning [a-z-]+: "(\w+)"/g), ([, key]) => key)).toEqual(
    others,
  );
});

test("every option that typescript-resolvers' own types declare is honoured or has advice", () => {
  const declared = [
    'typescript-resolvers/typings/config.d.ts',
    'typescript/typings/config.d.ts',
    ...['base-resolvers-visitor', 'base-types-visitor', 'base-visitor'].map(
      (name) => `visitor-plugin-common/typings/${name}.d.ts`,
    ),
  ].flatMap((file) => {
    const text = readFileSync(`node_modules/@graphql-codegen/${file}`, 'utf8');
    const [body] = /^export interface (Raw\w*|TypeScript\w+)Config .*?^\}/ms.exec(text);
    return Array.from(body.matchAll(/^ {4}(\w+)\?:/gm), ([, key]) => key);
  });
  const known = Object.keys(OPTIONS);
  expect(declared.length).toBeGreaterThan(50);
  expect(declared.filter((key) => !known.includes(key))).toEqual([]);
});

test('SDL inside a .ts file gives a .d.ts of types only', async () => {
  const config = { mappers: { User: '@/models#Row' }, enumValues: { Role: './models.js#Role' } };
  const folder = project(
    {
      'sdl.ts':
        'export const sdl = /* GraphQL */ `\n  type Query { me: User }\n  type User { role: Role! }\n  enum Role { A }\n  input In { a: ID }\n`;',
      'models.ts': `export const Role = { A: 'a' } as const; export interface Row { role: 'a' }`,
      'use.ts': `import type { Resolvers } from './out.js';\nexport const all: Resolvers = { Query: { me: () => ({ role: 'a' }) } };\nimport { typeDefs } from './out.js';`,
      'package.json': '{ "type": "module" }',
    },
    { schema: 'sdl.ts', generates: { 'out.d.ts': { plugins: ['genever/plugin'], config } } },
  );
  expect((await stockCli(folder)).code).toBe(0);
  const errors = await compile(folder, {
    skipLibCheck: false,
    paths: { '@/models': ['./models.ts'] },
  });
  expect(errors).toMatchObject([
    { file: 'use.ts', line: 3, message: expect.stringContaining("no exported member 'typeDefs'") },
  ]);
});

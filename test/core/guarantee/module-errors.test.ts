// What the compiler says about modules, and how often.
import { beforeAll, expect, test } from 'vitest';
import { compile, type CompileError } from '../../support/compile.js';
import { configOf, generated, project } from '../../support/projects.js';
import { SEES_LITERALS } from '../../support/versions.js';

const piers = Array.from({ length: 60 }, (_, at) => `pier${at}`);
const HEAD = `import { createSchema, type ResolverModule, type ResolversFor } from './out.js';
import { kilns, ${piers.join(', ')} } from './good.js';\n`;
const WRONG = "{ Query: { glaze: () => null }, Kiln: { glaze: () => '' } }";
const withRest = (module: string) => `createSchema([kilns, ${piers.join(', ')}, ${module}]);`;

const programs = {
  annotated: `const glazes: ResolversFor<'glazes.graphql'> = ${WRONG};\n${withRest('glazes')}`,
  satisfied: `const glazes = ${WRONG} satisfies ResolverModule;\n${withRest('glazes')}`,
  unchecked: `const glazes = ${WRONG};\n${withRest('glazes')}`,
  inPlace: withRest(WRONG),
  generic: `export function build<Glaze extends string>(glaze: Glaze) {
    const glazes = { Query: { glaze: () => glaze }, Kiln: { glaze: () => glaze } };
    return ${withRest('glazes')}
  }`,
  spread: `declare const glazes: ResolversFor<'glazes.graphql'>, plugins: ResolverModule[];
    ${withRest('glazes, ...plugins')}
    createSchema([...plugins, kilns, glazes, ${piers.join(', ')}]);`,
  shortSpread: `declare const plugins: ResolverModule[];\n${withRest('...plugins')}`,
  missingField: `export const a: ResolversFor<'kilns.graphql'> = { ...kilns, Kiln: {} };`,
  missingType: `export const a: ResolversFor<'kilns.graphql'> = { Query: kilns.Query };`,
};

const folder = project(
  {
    'schema.graphql': undefined,
    'kilns.graphql': 'type Query { kiln: Kiln! } type Kiln { heat: Int!, potter: String! }',
    'glazes.graphql': 'extend type Query { glaze: String! } extend type Kiln { glaze: String! }',
    'piers.graphql': `extend type Query { ${piers.map((pier) => `${pier}: Int!`).join(' ')} }`,
    'good.ts': [
      "export const kilns = { Query: { kiln: () => ({ heat: 1 }) }, Kiln: { potter: () => '' } };",
      ...piers.map((pier) => `export const ${pier} = { Query: { ${pier}: () => 1 } };`),
    ].join('\n'),
    ...Object.fromEntries(
      Object.entries(programs).map(([name, code]) => [
        `${name}.ts`,
        `${HEAD}export type Used = [ResolverModule, ResolversFor<'kilns.graphql'>];\nexport const used = [createSchema, ${piers.join(', ')}];\n${code}`,
      ]),
    ),
  },
  configOf('*.graphql', { mappers: { Kiln: '{ heat: number }' } }),
);

let errors: CompileError[] = [];
beforeAll(async () => {
  await generated(folder);
  errors = await compile(folder);
});

const messagesIn = (name: keyof typeof programs) =>
  errors.filter(({ file }) => file === `${name}.ts`).map(({ message }) => message);
const REASON = expect.stringContaining("Type 'null' is not assignable");
const ONE_LINE = expect.stringMatching(/^.{0,110}'MistypedResolvers<"Query\.glaze">'\.\s*$/);

test.each([
  ['annotated', [REASON]],
  ['satisfied', [REASON, ONE_LINE]],
  ['unchecked', [ONE_LINE]],
  ['inPlace', [SEES_LITERALS ? REASON : ONE_LINE]],
] as const)('a wrong result in a module that is %s', (name, expected) => {
  expect(messagesIn(name)).toEqual(expected);
});

test('a module with a generic result is not taken for a wrong one', () => {
  expect(messagesIn('generic')).toEqual([]);
});

test('sixty modules are counted on either side of a spread', () => {
  expect(messagesIn('spread')).toEqual([]);
  expect(messagesIn('shortSpread')).toEqual([
    expect.stringMatching(/MissingResolvers<.*"Query\.glaze"/),
  ]);
});

test("a file's part of a type is named after both", () => {
  expect(messagesIn('missingField')).toEqual([
    expect.stringMatching(/'potter' is missing .* in type 'KilnResolvers\$kilns_graphql'/),
  ]);
  expect(messagesIn('missingType')).toEqual([
    expect.stringMatching(/'Kiln' is missing .* in type 'ResolversRequiring<.*"Kiln\.potter"/),
  ]);
  expect(errors.map(({ message }) => message).join()).not.toMatch(/\$(Sparing|Only|Owing|Except)/);
});

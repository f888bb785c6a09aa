import { chmodSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { TSC } from '../../support/compile.js';
import { writeFiles } from '../../support/folders.js';
import { genever, runNode } from '../../support/processes.js';
import { answerOf, fillIn, projectOf, read, scaffolded, stubsIn } from './support.js';

function onlyGains(before: string, after: string) {
  let reached = 0;
  for (const character of after) if (character === before[reached]) reached++;
  return reached === before.length;
}

test('each kind of stub goes into its module, and the server answers once they are filled in', async () => {
  const code = {
    'resolvers/a.ts': `import type { ResolversFor } from '../generated.js';
export const a: ResolversFor<'schema/a.graphql'> = { Query: { tide: () => 1 } };
`,
    'resolvers/b.ts': `import type { ResolversFor } from '../generated.js';
import { Ship } from './parts/index.js';
const base = { Ship };
export const b = { ...base } satisfies ResolversFor<'schema/b.graphql'>;
`,
    'resolvers/parts/index.ts': "export * from './ship.js';\n",
    'resolvers/parts/ship.ts':
      '\uFEFFimport type { ShipResolvers } from "../../generated.js"\r\n\r\nexport const Ship = {\r\n\tcrew: () => 3 // All hands.\r\n} satisfies ShipResolvers\r\n',
    'resolvers/renamed.ts': `import type { ResolversFor as For } from '../generated.js';
export const c: For<'schema/c.graphql'> = {};
`,
  };
  const folder = projectOf(
    {
      ...code,
      'schema/a.graphql': `type Query { tide: Int!  ship: Ship @auth  found: Found  day: Day }
        type Subscription { bell: Int! }  union Found @resolver = Ship | Raft  type Raft { logs: Int! }`,
      'schema/b.graphql': 'type Ship { crew: Int! @resolver  rank: Int! @resolver }',
      'schema/c.graphql': 'scalar Day  directive @auth on FIELD_DEFINITION',
      'schema/d.graphql': 'extend type Query { ebb: Int! }',
    },
    {
      scalars: { Day: 'number' },
      directives: { auth: true },
      mappers: { Ship: '{ id: number }', Raft: '{ logs: number }' },
    },
  );
  expect(await scaffolded(folder, 'resolvers', '--add')).toContain(
    'Added 1 stub to resolvers/parts/ship.ts: Ship.rank.',
  );
  const stubs = stubsIn(folder);
  expect(stubs).toEqual({
    'a.ts': ['Query.ship', 'Query.found', 'Query.day', 'Subscription.bell', 'Found.__resolveType'],
    'renamed.ts': ['@auth.guard', 'Day', 'Day'],
    'd.ts': ['Query.ebb'],
  });
  expect(read(folder, 'resolvers/parts/ship.ts').split('\r\n')).toEqual([
    '\uFEFFimport type { ShipResolvers } from "../../generated.js"',
    '',
    'export const Ship = {',
    '\tcrew: () => 3, // All hands.',
    '\t/**',
    '\t * rank: Int!',
    expect.stringMatching(/^\t \* Required because .*\.$/),
    '\t */',
    '\trank: (_parent, _args, _context) => {',
    '\t\tthrow new Error("Ship.rank is not written yet." satisfies never)',
    '\t}',
    '} satisfies ShipResolvers',
    '',
  ]);
  const texts = () => Object.keys(code).map((name) => read(folder, name));
  const added = texts();
  expect(Object.values(code).filter((text, at) => !onlyGains(text, added[at]))).toEqual([]);
  expect(added[0]).toMatch(/= \{\n {2}Query: \{\n {4}tide: \(\) => 1,\n {4}\/\*\*/);
  expect(added.join('')).not.toMatch(/ $/m);

  expect(await genever(folder, 'scaffold', 'resolvers', '--add')).toMatchObject({ code: 0 });
  expect(texts()).toEqual(added);

  fillIn(folder, {
    'Query.ship': '{ id: 1 }',
    'Query.found': '{ id: 2 }',
    'Query.day': '7',
    'Query.ebb': '2',
    'Subscription.bell': '(async function* () { yield 1; })()',
    'Found.__resolveType': "'Ship' as const",
    '@auth.guard': 'undefined',
    Day: ['Number(_value)', 'Number(_input)'],
  });
  writeFiles(folder, {
    'resolvers/parts/ship.ts': added[3].replace(/throw .*/, 'return 4'),
    'main.ts': `import { graphql } from 'graphql';
      import { createSchema } from './generated.js';
      import { a } from './resolvers/a.js';
      import { b } from './resolvers/b.js';
      import { c } from './resolvers/renamed.js';
      import { d } from './resolvers/d.js';
      declare const console: { log(text: string): void };
      const source = '{ tide ebb day ship { crew rank } found { __typename } }';
      void graphql({ schema: createSchema([a, b, c, d]), source }).then((result) => console.log(JSON.stringify(result)));`,
  });
  expect(await runNode([TSC], folder)).toMatchObject({ code: 0, stdout: '' });
  expect(await answerOf(folder)).toEqual({
    data: { tide: 1, ebb: 2, day: 7, ship: { crew: 3, rank: 4 }, found: { __typename: 'Ship' } },
  });
});

test('it names the flag, writes all files or none, and says what it cannot place', async () => {
  const main = `import { createSchema, type Resolvers } from '../generated.js';
const named = { name: () => 'Tom' };
const resolvers: Resolvers = {
  Query: { cat: () => null },
  Cat: named,
  Dog: named,
};
export const schema = createSchema(resolvers);
`;
  const folder = projectOf({
    'schema/main.graphql': `type Query { cat: Cat  dog: Dog }
      type Cat { name: String @resolver  lives: Int @resolver }
      type Dog { name: String @resolver }`,
    'resolvers/main.ts': main,
  });
  expect(await scaffolded(folder)).toMatch(/still needs Query\.dog, Cat\.lives\.\n\n.* --add\./);

  const path = join(folder, 'resolvers/main.ts');
  writeFiles(folder, { 'schema/more.graphql': 'type Bird { song: String @resolver }' });
  chmodSync(path, 0o444);
  const refused = await genever(folder, 'scaffold', 'resolvers', '--add');
  expect(refused).toMatchObject({ code: 1, stdout: '' });
  expect(refused.stderr).toContain('resolvers/main.ts is read-only.');
  expect(read(folder, 'resolvers/main.ts')).toBe(main);

  chmodSync(path, 0o644);
  expect(await scaffolded(folder, 'resolvers', '--add')).toContain('Could not place Cat.lives:');
  expect(stubsIn(folder)).toEqual({ 'main.ts': ['Query.dog', 'Bird.song'] });
  expect(existsSync(join(folder, 'resolvers/more.ts'))).toBe(false);
});

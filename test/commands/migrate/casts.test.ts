import { expect, test } from 'vitest';
import { serverIn } from '../../analysis/support.js';
import { writeFiles } from '../../support/folders.js';
import { errorsIn, migrate, optionsIn, SMALL, textsIn } from './support.js';

test('a cast gives way to a check of all but the results that needed it', async () => {
  const folder = serverIn({
    ...SMALL,
    'schema.graphql': 'type Query { tide: Int!  depth: Int }',
    'tides.ts': `import type { Resolvers } from './out.js';
declare const isMeasured: boolean, reading: number | null;
export const tides = (isMeasured ? { Query: { tide: () => reading } } : {}) as Resolvers;\n`,
  });
  const { code, stdout } = await migrate(folder);
  expect(code).toBe(0);
  expect(stdout).toContain('The resolver of Query.tide does not fit.');
  expect(optionsIn(folder)).toEqual({ loose: true, requireResolvers: true });
  expect(await errorsIn(folder)).toEqual([]);

  const migrated = textsIn(folder);
  expect(migrated['tides.ts']).not.toContain(' as ');
  await migrate(folder);
  expect(textsIn(folder)).toEqual(migrated);

  writeFiles(folder, { 'tides.ts': migrated['tides.ts'].replace('tide: () => reading', '') });
  expect(await errorsIn(folder)).toEqual([
    expect.stringMatching(/^genever-check\.ts.*MissingResolvers<"Query\.tide">/s),
  ]);
});

test('a map with no type gains one, and a type stays loose where that would not compile', async () => {
  const folder = serverIn({
    ...SMALL,
    'schema.graphql': 'type Query { tide: Int  depth: Int }  type Mutation { dredge: Int }',
    'tides.ts': 'export const tides = { Query: { tide: () => 3 } };\n',
    'works.ts': `export const works = { Mutation: { dredge: () => 'deep' } };\n`,
    'main.ts': `import { works } from './works.js';\n${SMALL['main.ts'].replace('depths]', 'depths, works]')}`,
  });
  expect((await migrate(folder)).stdout).toContain(
    'Mutation: No generated type checks its resolvers in works.ts.',
  );
  expect(optionsIn(folder)).toEqual({ loose: ['Mutation'], requireResolvers: true });

  writeFiles(folder, { 'tides.ts': textsIn(folder)['tides.ts'].replace('=> 3', `=> 'high'`) });
  expect(await errorsIn(folder)).toEqual([expect.stringMatching(/^tides\.ts.*'string'/s)]);
});

import { expect, test } from 'vitest';
import { compile } from '../../support/compile.js';
import { writeFiles } from '../../support/folders.js';
import { answerOf, fillIn, projectOf, scaffolded, serverFrom, stubsIn } from './support.js';

test('a directive gets the hooks that its places need, and they refuse', async () => {
  const folder = projectOf(
    {
      'schema/directives.graphql': `
        directive @auth(role: String = "reader") on FIELD_DEFINITION
        directive @trim on ARGUMENT_DEFINITION | FIELD_DEFINITION
        directive @both on ARGUMENT_DEFINITION | FIELD_DEFINITION
        directive @idle on FIELD_DEFINITION
        directive @foreign on FIELD_DEFINITION`,
      'schema/ships.graphql': `
        type Query { log: Log!  echo(text: String! @trim @both): String @both @foreign }
        type Log { secret: String @auth }`,
    },
    {
      contextType: '{ user?: string }',
      directives: {
        auth: { context: '{ user: string }' },
        ...{ trim: true, both: true, idle: true, foreign: false },
      },
    },
  );
  const printed = await scaffolded(folder);
  const hooks = ['@auth.guard', '@trim.input', '@both.guard', '@both.input'];
  expect(stubsIn(folder)).toEqual({
    'directives.ts': hooks,
    'ships.ts': ['Query.log', 'Query.echo'],
  });

  const query = '{ log { secret } echo(text: " a ") }';
  writeFiles(folder, {
    'main.ts': serverFrom(printed, query).replace('{ schema,', '{ schema, contextValue: {},'),
  });
  fillIn(folder, { 'Query.log': "{ secret: 's' }", 'Query.echo': '_args.text' });
  const errors = await compile(folder);
  expect(errors.map(({ at }) => /'(\S+) is not written/.exec(at)?.[1] ?? at)).toEqual(hooks);
  expect(await answerOf(folder)).toMatchObject({
    data: { log: { secret: null }, echo: null },
    errors: ['@auth', '@both'].map((name) => ({ message: `${name}.guard is not written yet.` })),
  });

  fillIn(folder, {
    '@auth.guard': "{ user: _args.role ?? 'nobody' }",
    '@trim.input': '_value.trim()',
    '@both.guard': 'undefined',
    '@both.input': '_value',
  });
  expect(await compile(folder)).toEqual([]);
  expect(await answerOf(folder)).toEqual({ data: { log: { secret: 's' }, echo: 'a' } });
});

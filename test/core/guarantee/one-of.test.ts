import { describe, expect, test } from 'vitest';
import { genever } from '../../support/processes.js';
import { project } from '../../support/projects.js';
import { misuse, rule, SAME, server } from '../../support/servers.js';
import { HAS_ONE_OF } from '../../support/versions.js';

const schema = `input Key @oneOf { isbn: String ids: [Int!] } type Query { find(key: Key!): Int! }`;

describe.runIf(HAS_ONE_OF)('from graphql 16.9 on, which enforces @oneOf', () => {
  rule('the input is a union', {
    schema,
    code: `export const resolvers: Resolvers = {
      Query: { find: (_, { key }) => (key.isbn !== undefined ? key.isbn.length : key.ids.length) },
    };`,
    query: '{ a: find(key: { isbn: "123" }) b: find(key: { ids: [1] }) }',
    data: { a: 3, b: 1 },
    breaks: {
      'a new choice': {
        schema: ['isbn: String', 'isbn: String url: String'],
        at: 'find',
        says: "'key.ids' is possibly 'undefined'",
      },
    },
  });

  const matches = server({
    schema,
    code: `import { match } from 'genever';
      export const resolvers: Resolvers = { Query: {
        find: (_, { key }) => match(key, { isbn: (isbn) => isbn.length, ids: (ids) => ids[0] ?? -1 }),
      } };`,
  });

  test('match goes by the chosen field', async () => {
    expect(await matches.run('{ a: find(key: { isbn: "" }) b: find(key: { ids: [7] }) }')).toEqual({
      data: { a: 0, b: 7 },
    });
  });

  misuse('match is exhaustive, and changes keeps the choice', {
    schema: `input Address { zipCode: String! } input Key @oneOf { userId: ID address: Address }
      type Query { find(key: Key!): Int! }`,
    config: { propertyCase: 'snake_case' },
    code: `import { match } from 'genever'; import { Key } from './generated.js';
      declare const key: Key;
      const chosen = Key.changes(key);
      const zip: string = chosen.user_id ?? chosen.address.zip_code;
      match(key, { userId: () => 1 }); // fails: 'address' is missing`,
  });
});

describe.runIf(!HAS_ONE_OF)('before graphql 16.9, which ignores @oneOf', () => {
  test.each([
    ['undeclared', ''],
    ['declared', '\ndirective @oneOf on INPUT_OBJECT'],
  ])('its use draws a warning when it is %s', async (_, declaration) => {
    const { stderr, code } = await genever(project({ 'schema.graphql': schema + declaration }));
    expect(code).toBe(0);
    expect(stderr).toContain('schema.graphql:1:12: warning one-of-ignored: ');
    expect(stderr).not.toContain('Did you mean "@oneOf"');
  });

  const plain = server({
    schema,
    code: `import type { Key } from './generated.js'; ${SAME}
      same<Key['isbn'], string | null | undefined>();
      const both: Key = { isbn: '', ids: [] }, neither: Key = {};
      export const resolvers: Resolvers = { Query: { find: (_, { key }) => Object.keys(key).length } };`,
  });

  test('the type allows all that a client can send', async () => {
    expect(await plain.run('{ a: find(key: {}) b: find(key: { isbn: null, ids: [] }) }')).toEqual({
      data: { a: 0, b: 2 },
    });
  });
});

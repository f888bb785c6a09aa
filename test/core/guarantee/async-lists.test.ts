import { createYoga } from 'graphql-yoga';
import { expect, test } from 'vitest';
import { misuse, server } from '../../support/servers.js';

const schema = `type Query { rows: [[Int!]!]! log: Log! } type Log { lines: [String] }`;
const mappers = { Log: './models.js#Log' };
const models = `export class Log { async *lines() { yield 'one'; yield null; } }`;

for (const loose of [false, true]) {
  const streaming = server({
    schema,
    config: { asyncLists: true, mappers, loose, requireResolvers: loose },
    models,
    code: `import { Log } from './models.js';
      async function* row() { yield 1; yield 2; }
      export const resolvers: Resolvers = {
        Query: { async *rows() { yield row(); yield [3]; }, log: () => new Log() },
      };`,
  });

  test(`Yoga serves async lists from resolvers and models, loose: ${loose}`, async () => {
    const yoga = createYoga({ schema: await streaming.schema() });
    const response = await yoga.fetch('http://localhost/graphql?query={rows,log{lines}}');
    expect(await response.json()).toEqual({
      data: { rows: [[1, 2], [3]], log: { lines: ['one', null] } },
    });
  });
}

misuse('the items of an async list are checked', {
  schema,
  config: { asyncLists: true },
  code: `const a: Resolvers['Query']['rows'] = async function* () { yield ['one']; }; // fails: string
    const b: Resolvers['Query']['rows'] = async function* () { yield null; }; // fails: null`,
});

misuse('without asyncLists, an async iterable is no list', {
  schema,
  config: { mappers },
  models,
  code: `const a: Resolvers['Query']['rows'] = async function* () { yield [1]; }; // fails: AsyncGenerator
    const b: Resolvers['Log'] = {}; // fails: 'lines' is missing`,
});

import { expect, test } from 'vitest';
import { misuse, server } from '../../support/servers.js';

const vault = {
  schema: `type Query { all: [Item!]! } union Item = Safe | Note enum Ink { RED BLUE }
    type Safe { coins: Int! label: String! } type Note { ink: Ink! }`,
  config: { mappers: { Safe: './models.js#Safe' } },
  models: `export class Safe {
    #coins = 7;
    private owner = 'Ada';
    get coins(): number { return this.#coins; }
    describe(): string { return this.owner + this.#coins; }
  }`,
};

const served = server({
  ...vault,
  code: `import { tagged } from 'genever';
    import { Safe } from './models.js';
    export const safe = Object.freeze(new Safe()) as Safe;
    export const draft = { __typename: 'Draft', ink: 'BLUE' } as const;
    export const resolvers: Resolvers = {
      Query: { all: () => [tagged('Safe', safe), tagged('Note', { ink: 'RED' }), tagged('Note', draft)] },
      Safe: { label: (safe) => String(safe instanceof Safe) + safe.describe() },
    };`,
});

test('a tagged instance keeps its class, getters and private fields, and is not changed', async () => {
  expect(await served.run('{ all { ... on Safe { coins label } ... on Note { ink } } }')).toEqual({
    data: { all: [{ coins: 7, label: 'trueAda7' }, { ink: 'RED' }, { ink: 'BLUE' }] },
  });
  const { safe, draft } = await served.load();
  expect(['__typename' in safe, draft.__typename]).toEqual([false, 'Draft']);
});

misuse('the tag must fit the value', {
  ...vault,
  code: `import { tagged } from 'genever';
    import type { Item, Note } from './generated.js';
    import { Safe } from './models.js';
    declare const note: Note;
    const model: Safe = tagged('Safe', new Safe());
    const shape: Item = tagged('Note', note);
    const generic = <Row extends Safe>(row: Row): Item => tagged('Safe', row);
    const a: Item = tagged('Note', new Safe()); // fails: 'ink' is missing
    const b: Item = tagged('Safe', note); // fails: is not assignable
    tagged('Safe', Promise.resolve(new Safe())); // fails: 'then'
    tagged('Safe', null); // fails: 'null'`,
});

import { makeExecutableSchema } from '@graphql-tools/schema';
import { execute, parse, subscribe } from 'graphql';
import { describe, expect, test } from 'vitest';
import { asJson, misuse, server } from '../../support/servers.js';
import { firstEvent } from '../../support/streams.js';

const farm = server({
  schema: `
    union Crop = Wheat
    interface Plant { height: Int }
    type Wheat implements Plant { height: Int }
    type Query { crop: Crop one: Int two: Int }
    type Mutation { sow: Int sowTwice: Int }
    type Subscription { grown: Int }`,
});

describe.each(['createSchema', 'createResolvers'])('with %s', (way) => {
  async function build(resolvers: object) {
    const generated = await farm.load('generated');
    const made = generated[way](resolvers);
    return way === 'createSchema'
      ? made
      : makeExecutableSchema({ typeDefs: generated.typeDefs, resolvers: made });
  }
  const run = async (resolvers: object, query: string) =>
    asJson(await execute({ schema: await build(resolvers), document: parse(query) }));

  test('`this` is the object that holds the resolver', async () => {
    const selves: unknown[] = [];
    const giving = (value: unknown) =>
      function (this: unknown) {
        selves.push(this);
        return value;
      };
    const events = (async function* () {
      yield 1;
    })();
    const grown = { subscribe: giving(events), resolve: giving(1) };
    const resolvers = {
      Query: { crop: giving({}) },
      Crop: { __resolveType: giving('Wheat') },
      Wheat: { __isTypeOf: giving(true), height: giving(1) },
      Mutation: { sow: giving(1) },
      Subscription: { grown },
    };
    await run(resolvers, '{ crop { ... on Wheat { height } } }');
    await run(resolvers, 'mutation { sow }');
    const document = parse('subscription { grown }');
    const schema = await build(resolvers);
    await firstEvent(subscribe({ schema, document, contextValue: {} }));
    const { Query, Crop, Wheat, Mutation } = resolvers;
    const holders = [Query, Crop, Wheat, Wheat, Mutation, grown, grown];
    expect(selves.map((self, index) => self === holders[index])).toEqual(holders.map(() => true));
  });

  test("a module's `this` reaches another module, and an instance keeps its own", async () => {
    class Sowing {
      #seeds = 3;
      sow() {
        return this.#seeds;
      }
    }
    const doubling = {
      sowTwice(this: Sowing) {
        return 2 * this.sow();
      },
    };
    const modules = [{ Mutation: doubling }, { Mutation: new Sowing() }];
    expect(await run(modules, 'mutation { sow sowTwice }')).toEqual({
      data: { sow: 3, sowTwice: 6 },
    });
  });
});

const well = `
  type Query { depth: Int! twice: Int! }
  type Mutation { dig: Int! digTwice: Int! }
  type Subscription { struck: Int! }`;

const inPlace = (call: string, neighbour = 'depth') => `${call}({
  Query: {
    depth: () => 2,
    async twice(...call) { return 2 * Number(await this.${neighbour}(...call)); }, // fails: width
  },
  Mutation: { dig: () => 3, async digTwice(...call) { return 2 * Number(await this.dig(...call)); } },
  Subscription: { struck: { async *subscribe() { yield { struck: this.subscribe.length }; } } },
})`;

const wired = server({
  schema: well,
  code: `import { createResolvers } from './generated.js';
    export const schema = ${inPlace('createSchema')};
    export const resolvers = ${inPlace('createResolvers')};
    createSchema([
      { Query: { depth: () => 2, async twice(...call) { return Number(await this.depth?.(...call)); } } },
      { Mutation: { dig: () => 3, digTwice: () => 6 }, Subscription: { struck: { async *subscribe() { yield { struck: this.subscribe.length }; } } } },
    ]);`,
});

test('a method that is written in the call reaches its neighbour through a typed `this`', async () => {
  const { schema } = await wired.load();
  const answers = ['{ twice }', 'mutation { digTwice }'].map((source) =>
    execute({ schema, document: parse(source) }),
  );
  expect(asJson(await Promise.all(answers))).toEqual([
    { data: { twice: 4 } },
    { data: { digTwice: 6 } },
  ]);
});

misuse('that `this` has only the fields of its type', {
  schema: well,
  code: inPlace('createSchema', 'width'),
});

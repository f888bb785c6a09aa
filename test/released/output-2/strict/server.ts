import { batch, loader, subscription, type Loader } from 'genever';
import { createResolvers, createSchema, OrderPatch, type ResolversFor } from './generated.js';
import type { Context, OrderModel } from './models.js';

const directives: ResolversFor<'schema/directives.graphql'> = {
  '@till': {
    guard({ takes }, { context }) {
      if (context.currency !== takes) throw new Error(`This till takes ${takes}.`);
      return { till: `${takes} till` };
    },
  },
  '@trim': { input: (text) => text.trim() },
  '@suffix': { result: (value, { text }) => value + text },
};

const thorns: Loader<string, number, Context> = loader(
  (names: readonly string[]) => new Map(names.map((name) => [name, name.length])),
);

const plants: ResolversFor<'schema/plants.graphql'> = {
  Query: {
    plants: () => [
      { kind: 'Fern', name: 'Bracken', bed_number: 1 },
      { kind: 'Rose', name: 'Dog', bed_number: 2 },
    ],
    greet: (_, { name, light }) => `${name} in ${light}`,
  },
  Plant: {
    __resolveType: ({ kind }) => kind,
    bed: batch((all) => all.map((plant) => `Bed ${plant.bed_number} of ${all.length}`)),
  },
  Rose: { thorns: async ({ name }, _, context) => (await thorns.load(context, name)) ?? 0 },
};

const order: OrderModel = { id: 1, buyer_name: 'Ada', gift_note: 'Enjoy', deliver_to: [] };
const nulls = { buyerName: 'reject', deliverTo: 'ignore' } as const;

const orders = {
  Query: { price: (_, __, { till }) => `4 at the ${till}`, priceInYen: () => '600' },
  Order: { postCodes: ({ deliver_to }) => deliver_to.map(({ post_code }) => post_code) },
  Mutation: {
    applyPatch: (_, { patch }) => OrderPatch.apply(order, patch, nulls),
    listChanges: (_, { patch }) => JSON.stringify(OrderPatch.changes(patch)),
    listColumns: (_, { patch }) =>
      JSON.stringify(OrderPatch.for<OrderModel>().changes(patch, nulls)),
  },
  Subscription: {
    sold: subscription({
      async *subscribe(_, __, { till }) {
        yield till;
      },
      resolve: (till) => till,
    }),
  },
} satisfies ResolversFor<'schema/orders.graphql'>;

export const schema = createSchema([directives, plants, orders]);
export const resolvers = createResolvers([directives, plants, orders]);

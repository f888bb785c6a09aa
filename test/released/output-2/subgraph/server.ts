import { createResolvers, createSchema, type Resolvers } from './generated.js';

const written: Resolvers = {
  Query: { maker: () => ({ id: 3 }) },
  Product: {
    __resolveReference: ({ sku, size }) => ({ sku, size }),
    label: ({ sku, size }) => `${size} ${sku}`,
    postage: ({ grams, box }) => grams + box.width,
  },
};

export const schema = createSchema(written);
export const resolvers = createResolvers(written);

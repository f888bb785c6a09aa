import { createSchema, type Resolvers } from './generated.js';

// Add a field to the schema and generate again. The compiler then tells you what is missing here.
export const resolvers: Resolvers = {
  Query: {
    greeting: (_, { name }) => ({ text: `Hello, ${name}!` }),
  },
};

/** Give this to your server, as in `createYoga({ schema })`. */
export const schema = createSchema(resolvers);

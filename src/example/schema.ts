import type { GraphQLSchema } from 'graphql';
import { auth } from './auth.js';
import { createSchema } from './generated.js';
import { products } from './resolvers/products.js';
import { registration } from './resolvers/registration.js';
import { sales } from './resolvers/sales.js';
import { search } from './resolvers/search.js';
import { users } from './resolvers/users.js';

// This line compiles only if the modules together resolve every field, and enforce `@auth`.
export const schema: GraphQLSchema = createSchema([
  auth,
  products,
  registration,
  sales,
  search,
  users,
]);

import type { GraphQLSchema } from 'graphql';
import { createSchema } from './generated.js';
import { products } from './resolvers/products.js';
import { registration } from './resolvers/registration.js';
import { sales } from './resolvers/sales.js';
import { search } from './resolvers/search.js';
import { users } from './resolvers/users.js';

// This line compiles only if the modules together resolve every field.
export const schema: GraphQLSchema = createSchema([products, registration, sales, search, users]);

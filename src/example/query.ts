// Runs an operation and the introspection query with no server: `npm run query -- '{ me { bio } }'`.
import { graphql, introspectionFromSchema } from 'graphql';
import { createPubSub } from 'graphql-yoga';
import { createContext } from './context.js';
import { openDatabase } from './database.js';
import { schema } from './schema.js';

const [source = '{ sales { id state totalCents } }'] = process.argv.slice(2);

const db = await openDatabase();
const contextValue = await createContext(
  { db, events: createPubSub(), sendMail: console.log },
  'Bearer demo-1',
);
console.log(JSON.stringify(await graphql({ schema, source, contextValue }), null, 2));
console.error(
  `Introspection finds ${introspectionFromSchema(schema).__schema.types.length} types.`,
);
await db.close();

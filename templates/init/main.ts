import { graphql } from 'graphql';
import { schema } from './resolvers.js';

// Runs one query. To serve the schema over HTTP, see node_modules/genever/docs/servers.md.
void graphql({ schema, source: '{ greeting { text } }' }).then((result) => {
  console.log(JSON.stringify(result));
});

// The entry of the language server's child processes. The first argument says which one this is.
import { loadGraphQL } from '../load-graphql.js';

void loadGraphQL().then(() =>
  process.argv[2] === 'audit' ? import('./audit-process.js') : import('./project-process.js'),
);

// What the runtime costs a server, beside the same work written by hand.
import { deepStrictEqual } from 'node:assert/strict';
import { makeExecutableSchema } from '@graphql-tools/schema';
import DataLoader from 'dataloader';
import { batch } from 'genever';
import { execute, parse } from 'graphql';
import { generatedFor } from './workloads.js';

const SDL = `
  type Query { people: [Person!]! }
  type Person { id: ID! name: String! email: String age: Int! role: Role! team: Team! }
  type Team { id: ID! name: String! }
  enum Role { ADMIN MEMBER }`;
const CONFIG = { mappers: { Person: 'object', Team: 'object' }, enumCase: 'lowercase' };
const document = parse('{ people { id name email age role team { id name } } }');

const teams = Array.from({ length: 20 }, (_, id) => ({ id, name: `Team ${id}` }));
const people = Array.from({ length: 500 }, (_, id) => ({
  id,
  name: `Person ${id}`,
  email: id % 3 ? `${id}@example.com` : null,
  age: 20 + (id % 50),
  role: id % 10 ? 'member' : 'admin',
  teamId: id % teams.length,
}));
const teamOf = ({ teamId }) => teams[teamId];
const teamsOf = async (parents) => parents.map(teamOf);

/** Contenders for `inTurn`, by comparison. Both of a pair give the same response. */
export async function queryContenders() {
  const { createSchema, typeDefs } = await generatedFor(SDL, CONFIG);
  const resolversWith = (team) => ({ Query: { people: () => people }, Person: { team } });
  const Role = { ADMIN: 'admin', MEMBER: 'member' };
  const byHand = (person, _, { loader }) => loader.load(person);

  return {
    plain: await pair(
      querying(createSchema(resolversWith(teamOf))),
      querying(makeExecutableSchema({ typeDefs, resolvers: { ...resolversWith(teamOf), Role } })),
    ),
    batched: await pair(
      querying(createSchema(resolversWith(batch(teamsOf)))),
      querying(createSchema(resolversWith(byHand)), () => ({ loader: new DataLoader(teamsOf) })),
    ),
  };
}

function querying(schema, makeContext = () => ({})) {
  return () => execute({ schema, document, contextValue: makeContext() });
}

async function pair(ours, stock) {
  const response = await stock();
  deepStrictEqual(response.errors, undefined);
  deepStrictEqual(await ours(), response);
  return { ours: timed(ours), stock: timed(stock) };
}

function timed(run) {
  return async () => {
    const start = performance.now();
    await run();
    return { time: performance.now() - start };
  };
}

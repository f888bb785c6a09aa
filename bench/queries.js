// What the runtime costs a server, beside the same work written by hand.
import { deepStrictEqual } from 'node:assert/strict';
import { makeExecutableSchema } from '@graphql-tools/schema';
import { getDirective, MapperKind, mapSchema } from '@graphql-tools/utils';
import DataLoader from 'dataloader';
import { batch } from 'genever';
import { defaultFieldResolver, execute, parse } from 'graphql';
import { generatedFor } from './workloads.js';

const SDL = `
  directive @auth(role: String!) on OBJECT
  type Query { people: [Person!]! }
  type Person @auth(role: "admin") { id: ID! name: String! email: String age: Int! role: Role! team: Team! }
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

function guard({ role }, context) {
  if (context.role !== role) throw new Error('Not allowed.');
}

/** The usual transformer: it wraps `resolve` on each field of a marked type. */
function guardByHand(schema) {
  return mapSchema(schema, {
    [MapperKind.OBJECT_FIELD](field, _, typeName) {
      const [use] = getDirective(schema, schema.getType(typeName), 'auth') ?? [];
      if (!use) return field;
      const { resolve = defaultFieldResolver } = field;
      return {
        ...field,
        resolve(parent, args, context, info) {
          guard(use, context);
          return resolve(parent, args, context, info);
        },
      };
    },
  });
}

/** Contenders for `inTurn`, by comparison. Both of a pair give the same response. */
export async function queryContenders() {
  const { createSchema, typeDefs } = await generatedFor('queries', SDL, CONFIG);
  const guarded = await generatedFor('guards', SDL, { ...CONFIG, directives: { auth: true } });
  const resolversWith = (team) => ({ Query: { people: () => people }, Person: { team } });
  const Role = { ADMIN: 'admin', MEMBER: 'member' };
  const byHand = (person, _, { loader }) => loader.load(person);
  const auth = { guard: (use, { context }) => guard(use, context) };
  const asAdmin = () => ({ role: 'admin' });

  return {
    plain: await pair(
      querying(createSchema(resolversWith(teamOf))),
      querying(makeExecutableSchema({ typeDefs, resolvers: { ...resolversWith(teamOf), Role } })),
    ),
    batched: await pair(
      querying(createSchema(resolversWith(batch(teamsOf)))),
      querying(createSchema(resolversWith(byHand)), () => ({ loader: new DataLoader(teamsOf) })),
    ),
    guarded: await pair(
      querying(guarded.createSchema({ ...resolversWith(teamOf), '@auth': auth }), asAdmin),
      querying(guardByHand(createSchema(resolversWith(teamOf))), asAdmin),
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

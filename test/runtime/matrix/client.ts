// What an expectation is, and the client that it is given.
import { expect } from 'vitest';
import type { Ability } from './cells.js';
import type { Request, Running } from './executors.js';
import { newContext, newDatabase } from './scenario.js';

export interface Expectation {
  name: string;
  /** It gets a schema and a server of its own, because their first request could differ. */
  isFirstRequest?: true;
  /** It runs in the cells that have all of these. */
  needs?: Ability[];
  check(client: Client): Promise<void>;
}

/** A server, and what `createResolvers` said as its schema was built. */
export type Started = Running & { warning: string };

export type Client = ReturnType<typeof newClient>;

/** A client has its own database, and each of its requests has a new context. */
export function newClient(running: Started) {
  const db = newDatabase();
  const send = (query: string, variables?: Request['variables'], user = 'ada') =>
    running.ask({ query, variables }, newContext(db, user));
  return {
    /** What the resolvers asked of the database. */
    calls: db.calls,
    /** Sets what happens while `patience` waits. */
    meanwhile: (work: () => Promise<unknown>) => void (db.meanwhile = work),
    warning: running.warning,
    send,
    ask: async (...request: Parameters<typeof send>) => (await send(...request)).body,
    listen: (query: string, variables?: Request['variables'], user = 'ada') =>
      running.listen?.({ query, variables }, newContext(db, user)),
  };
}

/** The check that one request gives this data, and no error. */
export function answers(query: string, data: object, variables?: Request['variables']) {
  return async ({ ask }: Client) => expect(await ask(query, variables)).toEqual({ data });
}

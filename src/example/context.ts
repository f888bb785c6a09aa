import type { PGlite } from '@electric-sql/pglite';
import type { PubSub } from 'graphql-yoga';
import type { UserId } from './generated.js';
import type { SaleModel, UserModel } from './models.js';
import { hashOf } from './tokens.js';

/** What lives as long as the process. */
export interface Services {
  db: PGlite;
  events: PubSub<{ sale: [owner: UserId, change: { before?: SaleModel; after: SaleModel }] }>;
  sendMail: (to: string, text: string) => void;
}

export interface Context extends Services {
  user: UserModel | undefined;
}

/** The context of a field that `@auth` guards. */
export interface SignedIn extends Context {
  user: UserModel;
}

export async function createContext(services: Services, authorization: unknown): Promise<Context> {
  const token = typeof authorization === 'string' && /^Bearer (\S+)$/i.exec(authorization)?.[1];
  if (!token) return { ...services, user: undefined };
  const { rows } = await services.db.sql<UserModel>`
    select users.* from users join sessions on user_id = users.id
    where token_hash = ${hashOf(token)}`;
  return { ...services, user: rows[0] };
}

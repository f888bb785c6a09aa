import { loader, type Loader } from 'genever';
import type { Context } from '../context.js';
import { ProfilePatch, type ResolversFor, type UserId } from '../generated.js';
import type { UserModel } from '../models.js';
import { certain, refusal } from '../result.js';

export const userById: Loader<UserId, UserModel, Context> = loader(async (ids, { db }) => {
  const { rows } = await db.sql<UserModel>`select * from users where id = any(${ids})`;
  return new Map(rows.map((user) => [user.id, user]));
});

export const users = {
  Query: {
    me: (_, __, { user }) => user,
  },
  Mutation: {
    async updateProfile(_, { patch }, { db, user }) {
      const changes = ProfilePatch.changes(patch, { displayName: 'reject' });
      if (changes.display_name?.trim() === '')
        throw refusal('BAD_USER_INPUT', 'displayName is empty.');
      // jsonb_populate_record overlays the keys that are present, and keeps the other columns.
      const { rows } = await db.sql<UserModel>`
        update users set (display_name, bio, website) =
          (select display_name, bio, website from jsonb_populate_record(users, ${changes}))
        where id = ${user.id} returning *`;
      return certain(rows[0]);
    },
  },
} satisfies ResolversFor<'schema/users.graphql'>;

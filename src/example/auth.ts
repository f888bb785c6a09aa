import type { ResolversFor } from './generated.js';
import { refusal } from './result.js';

/** Each root field without `@public` gets a context whose `user` is certain. */
export const auth = {
  '@auth': {
    guard(_, { context: { user } }) {
      if (!user) throw refusal('UNAUTHENTICATED', 'Send a valid bearer token.');
      return { user };
    },
  },
} satisfies ResolversFor<'schema/auth.graphql'>;

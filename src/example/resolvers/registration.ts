import { randomUUID } from 'node:crypto';
import type { Transaction } from '@electric-sql/pglite';
import { match, tagged, validated } from 'genever';
import { z } from 'zod';
import type { Context } from '../context.js';
import type { Registration, ResolversFor, UserId } from '../generated.js';
import { fromIssues, invalid, ok, type Result } from '../result.js';
import { hashOf, newToken } from '../tokens.js';

const address = z
  .string()
  .trim()
  .toLowerCase()
  .regex(/^[^@\s]{1,64}@[^@\s]{1,190}$/, 'This is not an address.');

export const registration = {
  Mutation: {
    startRegistration: validated(
      { email: address },
      async (_, { email }, { db }) => {
        const step: Registration = { __typename: 'Started', id: randomUUID(), email };
        await db.sql`insert into registrations (id, step) values (${step.id}, ${step})`;
        return ok(step);
      },
      { invalid: fromIssues },
    ),

    giveProfile: (_, { id, displayName }, context) =>
      advance(context, id, (step) => {
        if (step.__typename !== 'Started') return outOfTurn(step);
        if (displayName.trim() === '')
          return invalid({ field: 'displayName', message: 'Give a name.' });
        return ok(tagged('ProfileGiven', { ...step, displayName }));
      }),

    requestConfirmation: (_, { id }, context) =>
      advance(context, id, async (step, tx) => {
        if (step.__typename !== 'ProfileGiven') return outOfTurn(step);
        const token = newToken();
        await tx.sql`update registrations set token_hash = ${hashOf(token)} where id = ${id}`;
        context.sendMail(step.email, `Your confirmation token is ${token}`);
        return ok(tagged('AwaitingConfirmation', step));
      }),

    confirmRegistration: (_, { id, token }, context) =>
      advance(context, id, async (step, tx) => {
        if (step.__typename !== 'AwaitingConfirmation') return outOfTurn(step);
        // With its row gone, the token works once, and the bearer token is never stored.
        const confirmed =
          await tx.sql`delete from registrations where id = ${id} and token_hash = ${hashOf(token)}`;
        if (!confirmed.affectedRows)
          return invalid({ field: 'token', message: 'This is not the token that was sent.' });
        const { rows } = await tx.sql<{ id: UserId }>`
          insert into users (email, display_name) values (${step.email}, ${step.displayName})
          on conflict (email) do nothing returning id`;
        const [user] = rows;
        if (!user)
          return invalid({ field: 'email', message: 'This address is registered already.' });
        const bearerToken = newToken();
        await tx.sql`insert into sessions values (${hashOf(bearerToken)}, ${user.id})`;
        return ok({ __typename: 'Completed', id, bearerToken });
      }),
  },
} satisfies ResolversFor<'schema/registration.graphql'>;

type Outcome = Result<Registration>;

/** Takes one step under the row's lock, and stores the next one. */
function advance(
  { db }: Context,
  id: string,
  next: (step: Registration, tx: Transaction) => Outcome | Promise<Outcome>,
): Promise<Outcome> {
  return db.transaction(async (tx) => {
    const { rows } = await tx.sql<{
      step: Registration;
    }>`select step from registrations where id = ${id} for update`;
    if (!rows[0])
      return invalid({ field: 'id', message: 'There is no such registration under way.' });
    const outcome = await next(rows[0].step, tx);
    if (outcome.value && outcome.value.__typename !== 'Completed') {
      await tx.sql`update registrations set step = ${outcome.value} where id = ${id}`;
    }
    return outcome;
  });
}

function outOfTurn(step: Registration): Outcome {
  const message = match(step, {
    Started: () => 'Give a profile first.',
    ProfileGiven: () => 'Request a confirmation next.',
    AwaitingConfirmation: ({ email }) => `Confirm with the token that was sent to ${email}.`,
    Completed: () => 'This registration is complete.',
  });
  return invalid({ field: 'id', message });
}

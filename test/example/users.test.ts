import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { migrate } from '../../src/example/database.js';
import { codeOf } from './client.js';
import { db, mail, startShop } from './shop.js';

const { ask } = await startShop();

test('a patch sets, leaves and clears, and cannot clear the name', async () => {
  const patch = (fields: string) =>
    ask(`mutation { updateProfile(patch: { ${fields} }) { displayName bio website } }`);
  const profile = { displayName: 'Demo user 1', bio: "'; --", website: 'https://example.com/' };
  expect((await patch(`bio: "'; --", website: "https://example.com"`)).data.updateProfile).toEqual(
    profile,
  );
  expect((await patch('')).data.updateProfile).toEqual(profile);
  expect((await patch('bio: null')).data.updateProfile).toEqual({ ...profile, bio: null });
  expect(codeOf(await patch('displayName: null, website: null'))).toBe('BAD_USER_INPUT');
  expect((await ask('{ me { website } }')).data.me.website).toBe(profile.website);
});

const responses: string[] = [];

async function step(field: string) {
  const result = await ask(
    `mutation { it: ${field} {
    registration { __typename ... on Started { id } ... on AwaitingConfirmation { id email displayName } ... on Completed { bearerToken } }
    errors { field message } } }`,
    {},
    'nobody',
  );
  responses.push(JSON.stringify(result));
  return result.data.it;
}

async function awaitConfirmation(email: string) {
  const { id } = (await step(`startRegistration(email: "${email}")`)).registration;
  expect((await step(`requestConfirmation(id: "${id}")`)).errors).toEqual([
    { field: 'id', message: 'Give a profile first.' },
  ]);
  expect((await step(`giveProfile(id: "${id}", displayName: "New")`)).registration.__typename).toBe(
    'ProfileGiven',
  );
  expect((await step(`requestConfirmation(id: "${id}")`)).registration.__typename).toBe(
    'AwaitingConfirmation',
  );
  const token = mail.at(-1).split(' ').at(-1);
  return {
    token,
    confirm: (given = token) => step(`confirmRegistration(id: "${id}", token: "${given}")`),
  };
}

test('registration goes step by step, and ends in a bearer token', async () => {
  const { token, confirm } = await awaitConfirmation('new@example.com');
  expect((await confirm('guess')).errors).toMatchObject([{ field: 'token' }]);
  const { bearerToken } = (await confirm()).registration;
  expect(await ask('{ me { email displayName } sales { id } }', {}, bearerToken)).toEqual({
    data: { me: { email: 'new@example.com', displayName: 'New' }, sales: [] },
  });
  expect((await confirm()).errors).toMatchObject([{ field: 'id' }]);
  expect(responses.join()).not.toContain(token);
});

test('a bad or taken address is a fault in the payload', async () => {
  expect(await step('startRegistration(email: "nobody")')).toMatchObject({
    registration: null,
    errors: [{ field: 'email', message: 'This is not an address.' }],
  });
  const { confirm } = await awaitConfirmation('ONE@example.com');
  expect((await confirm()).errors).toMatchObject([{ field: 'email' }]);
});

const DUMPS = ['released', 'released/migration-3'];

// These replace this file's database, and so come last. A new one would take seconds to make.
test.each(DUMPS)('the database in %s opens whole, and registrations go on', async (folder) => {
  const read = (name: string) => readFileSync(`test/example/${folder}/${name}`, 'utf8');
  const { query, byToken, started, profiled, awaiting } = JSON.parse(read('answers.json'));
  await db.exec(`drop schema public cascade; create schema public; ${read('dump.sql')}`);
  await migrate(db);

  for (const [token, answer] of Object.entries(byToken))
    expect(await ask(query, {}, token)).toEqual(answer);
  const steps = [
    await step(`giveProfile(id: "${started.id}", displayName: "New")`),
    await step(`requestConfirmation(id: "${profiled.id}")`),
    await step(`confirmRegistration(id: "${awaiting.id}", token: "${awaiting.token}")`),
  ];
  expect(steps.map(({ registration }) => registration)).toMatchObject([
    { __typename: 'ProfileGiven' },
    { email: 'profiled@example.com', displayName: 'Zoë profiled' },
    { __typename: 'Completed' },
  ]);
  const sold = await ask(
    'mutation { createSale(lines: [{ productId: 1 }]) { sale { totalCents } } }',
  );
  expect(sold).toEqual({ data: { createSale: { sale: { totalCents: 650 } } } });
});

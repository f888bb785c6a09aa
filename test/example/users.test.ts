import { expect, test } from 'vitest';
import { codeOf } from './client.js';
import { mail, startShop } from './shop.js';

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
    errors: [{ field: 'email' }],
  });
  const { confirm } = await awaitConfirmation('ONE@example.com');
  expect((await confirm()).errors).toMatchObject([{ field: 'email' }]);
});

import { expect } from 'vitest';
import { answers, type Expectation } from '../client.js';

const receipt = (name: string) => ({ ferry: { displayName: name }, keptName: name });

export const loading: Expectation[] = [
  {
    name: '`batch` makes one call for each distinct set of arguments',
    async check({ ask, calls }) {
      expect(
        await ask(
          '{ ferries { a: seats(fare: PEAK) b: seats(fare: OFF_PEAK) c: seats(fare: PEAK) } }',
        ),
      ).toEqual({
        data: { ferries: [1, 2, 3].map((id) => ({ a: id * 10, b: id * 100, c: id * 10 })) },
      });
      expect(calls.toSorted()).toEqual(['off_peak seats 1,2,3', 'peak seats 1,1,2,2,3,3']);
    },
  },
  {
    name: '`batch` tells apart arguments whose JSON is the same',
    check: answers(
      'query ($a: Passcode!, $b: Passcode!) { ferry(id: 1) { a: opens(code: $a) b: opens(code: $b) } }',
      {
        ferry: { a: true, b: false },
      },
      { a: 'ada', b: 'bo' },
    ),
  },
  {
    name: 'two users at once share no call and no row',
    async check({ ask, calls }) {
      const query =
        'query ($code: Passcode!) { ferries { logbook seats(fare: PEAK) opens(code: $code) } }';
      const users = ['ada', 'bo'];
      expect(await Promise.all(users.map((user) => ask(query, { code: 'ada' }, user)))).toEqual(
        users.map((user) => ({
          data: {
            ferries: [1, 2, 3].map((id) => ({
              logbook: `${user} on ${id}`,
              seats: id * 10,
              opens: user === 'ada',
            })),
          },
        })),
      );
      expect(calls).toEqual(['peak seats 1,2,3', 'peak seats 1,2,3']);
    },
  },
  {
    name: 'a loader finds rows by plain keys and by `key`',
    check: answers('{ ferries { sister { id } } a: ticket(code: "a") b: ticket(code: "b") }', {
      ferries: [{ sister: { id: 2 } }, { sister: { id: 3 } }, { sister: null }],
      a: 'ticket a',
      b: 'ticket b',
    }),
  },
  {
    name: 'a loader fetches each key once, in one call',
    needs: ['oneContext'],
    async check({ ask, calls }) {
      await ask(`{
        ferries { sister { sister { id } } }
        a: ticket(code: "a") b: ticket(code: "b") again: ticket(code: "a")
      }`);
      expect(calls.toSorted()).toEqual(['ferries 2,3,4', 'tickets a,b']);
    },
  },
  {
    name: '`loadOrThrow` fails only the field whose row is missing',
    async check({ ask }) {
      expect(await ask('{ found: ferry(id: 1) { id } lost: ferry(id: 77) { id } }')).toMatchObject({
        data: { found: { id: 1 }, lost: null },
        errors: [{ path: ['lost'], message: expect.stringContaining('77') }],
      });
    },
  },
  {
    name: 'a mutation and its payload see fresh rows, also through a context that was kept',
    async check({ ask, calls }) {
      const edit = (name: string) =>
        `edit(id: 1, patch: { displayName: "${name}" }) { ferry { displayName } keptName }`;
      expect(await ask(`mutation { a: ${edit('Auk')} b: ${edit('Loon')} }`)).toEqual({
        data: { a: receipt('Auk'), b: receipt('Loon') },
      });
      expect(calls.filter((call) => call.startsWith('set'))).toEqual([
        'set {"display_name":"Auk"} on Tern',
        'set {"display_name":"Loon"} on Auk',
      ]);
    },
  },
  {
    name: "a query keeps its rows beside others' mutations and events, also in a kept context or a copy",
    async check({ ask, listen, calls, meanwhile }) {
      meanwhile(async () => {
        expect(await ask('mutation { horn }', {}, 'bo')).toEqual({ data: { horn: 3 } });
        await listen('subscription ($fare: Fare!) { offers(fare: $fare) }', { fare: 'PEAK' }, 'cy');
        calls.push('waited');
      });
      expect(await ask('{ patience { name } }')).toEqual({
        data: { patience: { name: 'Tern,Gull,Skua' } },
      });
      expect(calls.at(-1)).toBe('waited');
    },
  },
  {
    name: 'each event sees fresh rows, also through a context that was kept',
    needs: ['subscriptions'],
    async check({ listen }) {
      expect(
        await listen(
          'subscription ($names: [String!]!) { renamed(names: $names) { ferry { displayName } keptName } }',
          { names: ['Auk', 'Loon'] },
        ),
      ).toEqual(['Auk', 'Loon'].map((name) => ({ data: { renamed: receipt(name) } })));
    },
  },
  {
    name: 'the filter of a stream sees fresh rows',
    needs: ['subscriptions'],
    async check({ listen }) {
      expect(await listen('subscription { orders }')).toEqual([
        { data: { orders: 'board' } },
        { data: { orders: 'moor' } },
      ]);
    },
  },
  {
    name: '`lookAhead` follows variables, fragments and @skip',
    async check({ ask }) {
      const query = `query ($fare: Fare!, $brief: Boolean!) {
        plan { steps port @skip(if: $brief) { displayName } ferry { seats(fare: $fare) ...More @skip(if: $brief) } }
      }
      fragment More on Ferry { other: seats(fare: PEAK) }`;
      expect(await ask(query, { fare: 'OFF_PEAK', brief: true })).toEqual({
        data: { plan: { steps: ['steps', 'ferry', 'off_peak'], ferry: null } },
      });
      expect(await ask(query, { fare: 'OFF_PEAK', brief: false })).toEqual({
        data: {
          plan: { steps: ['steps', 'port', 'ferry', 'off_peak', 'peak'], port: null, ferry: null },
        },
      });
    },
  },
];

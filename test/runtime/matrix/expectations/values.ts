import { expect } from 'vitest';
import { answers, type Expectation } from '../client.js';

export const values: Expectation[] = [
  {
    name: 'enums and scalars are internal values, as literals and as variables',
    check: answers(
      `query ($fare: Fare!, $day: Day!) {
        a: fare(fare: PEAK) b: fare(fare: $fare) c: dayAfter(day: "2031-12-31") d: dayAfter(day: $day)
        ferry(id: 1) { status }
      }`,
      { a: 'dear', b: 'cheap', c: '2032-01-01', d: '2032-02-29', ferry: { status: 'IN_PORT' } },
      { fare: 'OFF_PEAK', day: '2032-02-28' },
    ),
  },
  {
    name: 'a model supplies renamed properties, getters and methods',
    check: answers('{ ferry(id: 1) { displayName homePort hail(word: "Hi") } }', {
      ferry: { displayName: 'Tern', homePort: 'Oban', hail: 'Hi from Oban' },
    }),
  },
  {
    name: 'unions and interfaces tell their members',
    check: answers(
      '{ named { __typename displayName } sightings { ... on Buoy { depth } ... on Named { displayName } } }',
      {
        named: [
          { __typename: 'Ferry', displayName: 'Tern' },
          { __typename: 'Port', displayName: 'Mull' },
        ],
        sightings: [{ depth: 9 }, { displayName: 'Gull' }],
      },
    ),
  },
  {
    name: '`this` is the object that holds the resolver',
    async check({ ask }) {
      expect(await ask('{ springTide }')).toEqual({ data: { springTide: 4 } });
      expect(await ask('mutation { hornTwice }')).toEqual({ data: { hornTwice: 6 } });
    },
  },
  {
    name: '`nullable` tells omitted, null and a value apart',
    check: answers(
      'query ($unset: Int) { a: limit b: limit(to: null) c: limit(to: 0) d: limit(to: $unset) }',
      { a: 'usual', b: 'none', c: '0', d: 'usual' },
      {},
    ),
  },
  {
    name: '`changes` and `apply` keep what was omitted, and clear or refuse a null',
    async check({ ask, calls }) {
      const edit = `mutation ($patch: FerryPatch!) { edit(id: 1, patch: $patch) { ferry { id } } }`;
      await ask(edit, { patch: { motto: null } });
      expect(calls).toContain('set {"motto":null} on Tern');
      expect(await ask(edit, { patch: { displayName: null } })).toMatchObject({
        errors: [{ path: ['edit'], extensions: { code: 'BAD_USER_INPUT' } }],
      });
      expect(await ask('{ ferry(id: 1) { displayName motto } }')).toEqual({
        data: { ferry: { displayName: 'Tern', motto: null } },
      });
    },
  },
  {
    name: 'a state machine takes a legal step, and refuses another',
    async check({ ask }) {
      const sail = 'mutation { sail(id: 1) { status } }';
      expect(await ask(sail)).toEqual({ data: { sail: { status: 'AT_SEA' } } });
      expect(await ask(sail)).toMatchObject({
        errors: [{ path: ['sail'], extensions: { code: 'ILLEGAL_TRANSITION' } }],
      });
    },
  },
];

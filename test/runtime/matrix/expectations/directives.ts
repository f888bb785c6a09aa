import { expect } from 'vitest';
import { answers, type Expectation } from '../client.js';

const GUARDED = '{ safe { code motto } ferries { captain } }';
const RADIO = 'subscription ($call: String!) { radio(call: $call) }';
const refusal = { message: 'Crew only.' };
const eachFerry = (captain: string | null) => Array.from({ length: 3 }, () => ({ captain }));

export const directives: Expectation[] = [
  {
    name: 'a guard refuses a resolver, and a field that has none',
    async check({ ask, calls }) {
      expect(await ask(GUARDED, {}, 'stowaway')).toMatchObject({
        data: { safe: { code: null, motto: null }, ferries: eachFerry(null) },
        errors: Array(5).fill(refusal),
      });
      expect(calls).toEqual([]);
    },
  },
  {
    name: 'a guard that admits adds to the context, and `batch` still makes one call',
    async check({ ask, calls }) {
      expect(await ask(GUARDED)).toEqual({
        data: { safe: { code: '1234', motto: 'KEEP OUT' }, ferries: eachFerry('ada at peak') },
      });
      expect(calls).toEqual(['captains 1,2,3']);
    },
  },
  {
    name: 'input and result hooks see literals and variables, at any depth',
    // No variable is a Parcel: graphql-jit overflows its stack on one of a recursive type.
    check: answers(
      `query ($tags: [Tag!], $note: String) {
        a: post(parcels: [{ label: "bag", inside: [{ label: null }] }], note: "hi")
        b: post(parcels: [{ label: "keg", inside: [{ label: "jar", tags: $tags }] }], note: $note)
        c: post(parcels: [{ label: $note, tags: $tags }], note: null)
      }`,
      { a: 'BAG*,BLANK,HI!', b: 'KEG*,JAR*,WET#,YO!', c: 'YO*,WET#,NO NOTE' },
      { tags: [{ text: 'wet' }], note: 'yo' },
    ),
  },
  {
    name: 'an input hook sees defaults, and leaves them as they were',
    needs: ['defaults'],
    check: answers('{ a: post b: post c: post(parcels: [{}]) }', {
      a: 'CRATE*,TIN*,NO NOTE',
      b: 'CRATE*,TIN*,NO NOTE',
      c: 'BOX*,NO NOTE',
    }),
  },
  {
    name: 'a refused subscription opens no stream, and an admitted one has every hook',
    needs: ['subscriptions'],
    async check({ listen, calls }) {
      const refused = await listen(RADIO, { call: 'over' }, 'stowaway');
      // Over a WebSocket, the errors are the whole message.
      expect(refused?.flatMap((event) => event.errors ?? event)).toMatchObject([refusal]);
      expect(calls).toEqual([]);
      expect(await listen(RADIO, { call: 'over' })).toEqual([
        { data: { radio: 'OVER? ADA AT PEAK' } },
      ]);
    },
  },
  {
    name: 'a guard refuses a reference before it is resolved',
    needs: ['entities'],
    async check({ ask, calls }) {
      const query = `query ($all: [_Any!]!) { _entities(representations: $all) { ... on Locker { id } } }`;
      const all = [{ __typename: 'Locker', id: 7 }];
      expect(await ask(query, { all }, 'stowaway')).toMatchObject({
        data: { _entities: [null] },
        errors: [refusal],
      });
      expect(calls).toEqual([]);
      expect(await ask(query, { all })).toEqual({ data: { _entities: [{ id: 7 }] } });
    },
  },
];

import { expect } from 'vitest';
import { answers, type Expectation } from '../client.js';

export const ENTITIES = `query ($all: [_Any!]!) {
  _entities(representations: $all) {
    __typename ... on Ferry { displayName toll } ... on Cabin { deck fare door }
  }
}`;
export const ferry = (id: number, tons = 1) => ({ __typename: 'Ferry', id, tons });
export const cabin = (deck: number) => ({ __typename: 'Cabin', deck, fare: 'OFF_PEAK' });

const tern = (tons: number) => ({
  __typename: 'Ferry',
  displayName: 'Tern',
  toll: `${tons},Oban,true`,
});

export const subgraphs: Expectation[] = [
  {
    name: '`_entities` parses keys, and gives each reference its own required fields',
    isFirstRequest: true,
    needs: ['entities'],
    check: answers(
      ENTITIES,
      { _entities: [tern(40), { ...cabin(3), door: 'off_peak 2' }, null, tern(50)] },
      { all: [ferry(1, 40), cabin(3), ferry(77), ferry(1, 50)] },
    ),
  },
  {
    name: 'a reference that fails leaves the others',
    needs: ['entities'],
    async check({ ask }) {
      const { data, errors } = await ask(ENTITIES, { all: [cabin(99), ferry(1, 40)] });
      expect(data).toEqual({ _entities: [null, tern(40)] });
      // Once Mercurius has compiled a query, it gives an index as a string.
      expect(errors?.map(({ message, path }) => [message, path?.join('.')])).toEqual([
        ['No such deck.', '_entities.0'],
      ]);
    },
  },
  {
    name: 'two requests at once keep their own required fields',
    needs: ['entities'],
    async check({ ask }) {
      const weights = [40, 50];
      expect(
        await Promise.all(weights.map((tons) => ask(ENTITIES, { all: [ferry(1, tons)] }))),
      ).toEqual(weights.map((tons) => ({ data: { _entities: [tern(tons)] } })));
    },
  },
  {
    name: 'the cache hint of a type limits a query',
    needs: ['cacheHints'],
    async check({ send }) {
      const { headers } = await send('{ ferries { id } }');
      expect(headers).toMatchObject({ 'cache-control': 'max-age=60, public' });
    },
  },
  {
    name: 'the cache hint of an entity limits `_entities`',
    needs: ['entities', 'cacheHints'],
    async check({ send }) {
      const policy = async (...all: object[]) =>
        (await send(ENTITIES, { all })).headers?.['cache-control'];
      expect(await policy(ferry(1))).toBe('max-age=60, public');
      expect(await policy(ferry(1), cabin(3))).toBe('max-age=5, private');
    },
  },
];

import { buildClientSchema, getIntrospectionQuery, printSchema } from 'graphql';
import { expect } from 'vitest';
import { answers, type Expectation } from '../client.js';

export const defaults: Expectation[] = [
  {
    name: 'defaults are internal values, at any depth',
    isFirstRequest: true,
    needs: ['defaults'],
    check: answers(
      `{
        fare fares dayAfter trip partial: trip(trip: { back: [{}] })
        ferry(id: 1) { hail seats } plan { steps ferry { seats } }
      }`,
      {
        fare: 'cheap',
        fares: ['peak', 'off_peak'],
        dayAfter: '2030-02-01',
        trip: ['peak 2030-01-02', 'off_peak 2030-01-02'],
        partial: ['peak 2030-01-02', 'peak 2030-01-02'],
        ferry: { hail: 'Ahoy from Oban', seats: 10 },
        plan: { steps: ['steps', 'ferry', 'peak'], ferry: null },
      },
    ),
  },
  {
    name: 'defaults fill in a variable',
    needs: ['defaultsInVariables'],
    check: answers(
      'query ($trip: Trip!) { trip(trip: $trip) }',
      { trip: ['peak 2031-05-06', 'off_peak 2030-01-02'] },
      { trip: { out: { day: '2031-05-06' } } },
    ),
  },
  {
    name: 'a default reaches `subscribe`',
    needs: ['subscriptions', 'subscribeArguments'],
    async check({ listen }) {
      expect(await listen('subscription { offers }')).toEqual([{ data: { offers: 'off_peak' } }]);
    },
  },
  {
    name: 'a sent value that parses to the literal of the default is kept',
    isFirstRequest: true,
    needs: ['defaults'],
    check: answers(
      `query ($deck: Deck!, $unset: Deck) {
        literal: deckIndex(deck: 2) variable: deckIndex(deck: $deck)
        omitted: deckIndex unset: deckIndex(deck: $unset) same: deckIndex(deck: 1)
      }`,
      { literal: 1, variable: 1, omitted: 0, unset: 0, same: 0 },
      { deck: 2 },
    ),
  },
  {
    name: 'introspection shows defaults as the SDL spells them',
    isFirstRequest: true,
    async check({ ask }) {
      const { data, errors } = await ask(getIntrospectionQuery());
      expect(errors).toBeUndefined();
      const lines = printSchema(buildClientSchema(data as never)).split(/\n */);
      expect(lines).toEqual(
        expect.arrayContaining([
          'fare(fare: Fare! = OFF_PEAK): String!',
          'fares(fares: [Fare!]! = [PEAK, OFF_PEAK]): [String!]!',
          'dayAfter(day: Day! = "2030-01-31"): Day!',
          'deckIndex(deck: Deck! = 1): Int!',
          'fare: Fare! = PEAK',
        ]),
      );
    },
  },
];

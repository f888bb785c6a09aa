import { expect } from 'vitest';
import { answers, type Expectation } from '../client.js';

/** graphql 16 prints an object with the defaults of its fields filled in. */
const SPELLINGS = {
  'Query.fare(fare:)': /^OFF_PEAK$/,
  'Query.fares(fares:)': /^\[PEAK, OFF_PEAK\]$/,
  'Query.dayAfter(day:)': /^"2030-01-31"$/,
  'Query.deckIndex(deck:)': /^1$/,
  'Leg.fare': /^PEAK$/,
  'Leg.day': /^"2030-01-02"$/,
  'Trip.back': /^\[\{ ?fare: OFF_PEAK(, day: "2030-01-02")? ?\}\]$/,
};

interface IntrospectedType {
  fields?: { name: string; args: { name: string; defaultValue: string | null }[] }[];
  inputFields?: { name: string; defaultValue: string | null }[];
}

function defaultsIn(types: Record<string, IntrospectedType>) {
  const shown = new Map<string, string | null>();
  for (const [type, { fields = [], inputFields = [] }] of Object.entries(types)) {
    for (const { name, defaultValue } of inputFields) shown.set(`${type}.${name}`, defaultValue);
    for (const field of fields) {
      for (const { name, defaultValue } of field.args)
        shown.set(`${type}.${field.name}(${name}:)`, defaultValue);
    }
  }
  return shown;
}

export const defaults: Expectation[] = [
  {
    name: 'defaults are internal values, at any depth',
    isFirstRequest: true,
    needs: ['defaults'],
    check: answers(
      `{
        fare fares dayAfter trip partial: trip(trip: { back: [{}] })
        ferry(id: 1) { hail seats }
      }`,
      {
        fare: 'cheap',
        fares: ['peak', 'off_peak'],
        dayAfter: '2030-02-01',
        trip: ['peak 2030-01-02', 'off_peak 2030-01-02'],
        partial: ['peak 2030-01-02', 'peak 2030-01-02'],
        ferry: { hail: 'Ahoy from Oban', seats: 10 },
      },
    ),
  },
  {
    name: '`lookAhead` gives a default as its internal value',
    needs: ['defaults'],
    check: answers('{ plan { steps ferry { seats } } }', {
      plan: { steps: ['steps', 'ferry', 'peak'], ferry: null },
    }),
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
    name: 'introspection shows each default, unless start-up warned that the builder cannot',
    isFirstRequest: true,
    async check({ ask, warning }) {
      const { data } = await ask(`{
        Query: __type(name: "Query") { fields { name args { name defaultValue } } }
        Leg: __type(name: "Leg") { inputFields { name defaultValue } }
        Trip: __type(name: "Trip") { inputFields { name defaultValue } }
      }`);
      const shown = defaultsIn(data as Record<string, IntrospectedType>);
      for (const [coordinate, spelling] of Object.entries(SPELLINGS)) {
        if (warning.includes(`${coordinate} = `)) continue;
        expect(shown.get(coordinate), coordinate).toMatch(spelling);
      }
    },
  },
];

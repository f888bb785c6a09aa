// Random guards on arguments, input fields and input types, and random requests. Which guards must
// run is worked out here, from what the request sends.
import { makeExecutableSchema } from '@graphql-tools/schema';
import fc from 'fast-check';
import { graphql } from 'graphql';
import { expect, test } from 'vitest';
import { generatedModule } from '../../support/generated-module.js';

const KEYS = { text: 'String', fare: 'Fare = LOW', one: 'Box', many: '[Box]' };
type Key = keyof typeof KEYS;
type Sent = { [Name in Key]?: string | Sent | (Sent | null)[] | null };

const keys = fc.subarray(Object.keys(KEYS));
const designs = fc.record({ onArguments: keys, onFields: keys, isOnType: fc.boolean() });
const { box } = fc.letrec<{ box: Sent; inner: Sent | null }>((tie) => ({
  inner: fc.oneof({ maxDepth: 2, depthIdentifier: 'box' }, fc.constant(null), tie('box')),
  box: fc.record(
    {
      text: fc.constantFrom('a', null),
      fare: fc.constantFrom('HIGH', null),
      one: tie('inner'),
      many: fc.option(fc.array(tie('inner'), { maxLength: 2 })),
    },
    { requiredKeys: [] },
  ),
}));

const members = (guarded: string[]) =>
  Object.entries(KEYS).map(
    ([key, type]) => `${key}: ${type} ${guarded.includes(key) ? '@seen' : ''}`,
  );

const literalOf = (value: unknown) =>
  JSON.stringify(value).replace(/"(text|fare|one|many|HIGH)"/g, '$1');

function requestsOf(sent: Sent) {
  const all = Object.entries(KEYS);
  const written = literalOf(sent).slice(1, -1);
  const declared = all.map(([key, type]) => `$${key}: ${type.split(' ')[0]}`);
  return [
    { source: `{ put${written && `(${written})`} }` },
    {
      source: `query (${declared}) { put(${all.map(([key]) => `${key}: $${key}`)}) }`,
      variableValues: sent,
    },
  ];
}

/** The oracle: the path of each run of a guard. */
function pathsOf(design, sent: unknown, path: unknown[] = []): string[] {
  if (Array.isArray(sent)) return sent.flatMap((item, at) => pathsOf(design, item, [...path, at]));
  if (typeof sent !== 'object' || !sent) return [];
  const guarded = path.length > 0 ? design.onFields : design.onArguments;
  return Object.entries(sent).flatMap(([key, value]) => {
    const here = [...path, key].join('.');
    return [
      ...(guarded.includes(key) ? [here] : []),
      ...(design.isOnType && KEYS[key].includes('Box') ? [here] : []),
      ...pathsOf(design, value, [...path, key]),
    ];
  });
}

test('a guard runs for each key that is sent, and its refusal stops the resolver', async () => {
  const met = new Set<boolean>();
  const requests = fc.array(box, { minLength: 5, maxLength: 5 });
  const property = fc.asyncProperty(designs, requests, async (design, requests) => {
    const { createSchema, createResolvers, typeDefs } = await generatedModule(
      `directive @seen on ARGUMENT_DEFINITION | INPUT_FIELD_DEFINITION | INPUT_OBJECT
      enum Fare { LOW HIGH }
      input Box ${design.isOnType ? '@seen' : ''} { ${members(design.onFields)} }
      type Query { put(${members(design.onArguments)}): Int }`,
      { enumCase: 'lowercase', directives: { seen: true } },
    );
    function guard(_, { context, path }) {
      if (context.isRefused) throw new Error('Refused.');
      context.paths.push(path.join('.'));
    }
    const resolvers = { '@seen': { guard }, Query: { put: () => 1 } };
    const foreign = makeExecutableSchema({ typeDefs, resolvers: createResolvers(resolvers) });
    for (const schema of [createSchema(resolvers), foreign]) {
      for (const sent of requests) {
        const expected = pathsOf(design, sent).sort();
        met.add(expected.length > 0);
        for (const request of requestsOf(sent)) {
          const paths: string[] = [];
          const allowed = await graphql({ schema, ...request, contextValue: { paths } });
          expect([allowed, paths.sort()]).toEqual([{ data: { put: 1 } }, expected]);
          const refused = await graphql({ schema, ...request, contextValue: { isRefused: true } });
          expect(refused.data).toEqual({ put: expected.length > 0 ? null : 1 });
        }
      }
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 20 });
  expect(met.size).toBe(2);
});

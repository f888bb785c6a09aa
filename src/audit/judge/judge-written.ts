import { isEnumType, isScalarType, type GraphQLNamedType } from 'graphql';
import { didYouMean } from '../../diagnostics/suggest.js';
import { PROTOCOL_NAMES } from '../../schema/federation/complete-subgraph.js';
import { coordinateOf } from './coverage.js';
import type { Case } from './judge.js';
import type { Verdicts } from './verdicts.js';

/** Builders read keys such as `__resolveType`, and Mercurius reads two without the underscores. */
const SPECIAL_KEY = /^(__|(resolveType|isTypeOf)$)/;

/** Finds the resolvers that should not be there, and tells of the code that was not followed. */
export function judgeWritten({ rules, coverage }: Case, verdicts: Verdicts): void {
  const { graphql, types } = rules.schema;
  const { resolvers, repeated, unfollowed } = coverage.written;
  const outcome = 'It is never called, and most servers refuse to start with it.';
  for (const { typeName, key, at } of resolvers.filter((one) => !one.typeName.startsWith('@'))) {
    // A subgraph's builder adds these to the schema.
    if (PROTOCOL_NAMES.includes(typeName) || PROTOCOL_NAMES.includes(key ?? '')) continue;
    const type = graphql.getType(typeName);
    const known = type ? keysOf(type) : types.map(({ name }) => name);
    if (
      type &&
      (key === undefined || isScalarType(type) || SPECIAL_KEY.test(key) || known.includes(key))
    )
      continue;
    const coordinate = coordinateOf(typeName, key);
    const message = `${coordinate} has a resolver, and the schema has no ${type ? 'such field' : `type ${typeName}`}. ${outcome}`;
    const fix = didYouMean(type ? (key ?? '') : typeName, known);
    verdicts.add(coordinate, { code: 'resolver-unknown', effect: 'wrong', message }, { at, fix });
  }

  for (const [first, second, ...others] of repeated) {
    if (!first || !second || first.key === undefined) continue;
    const coordinate = coordinateOf(first.typeName, first.key);
    const message = `${coordinate} is resolved in ${others.length + 2} places, and only one of them can run.`;
    const related = [first, ...others].map(({ at }) => ({ message: 'Another.', at }));
    verdicts.add(
      coordinate,
      { code: 'resolver-repeated', effect: 'wrong', message },
      { at: second.at, related },
    );
  }
  for (const { at, reason } of unfollowed) verdicts.note('not-followed', reason, { at });
}

function keysOf(type: GraphQLNamedType): string[] {
  if (isEnumType(type)) return type.getValues().map(({ name }) => name);
  return 'getFields' in type ? Object.keys(type.getFields()) : [];
}

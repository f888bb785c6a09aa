import { isEnumType, isObjectType, isScalarType, type GraphQLNamedType } from 'graphql';
import { didYouMean } from '../../diagnostics/suggest.js';
import { PROTOCOL_NAMES } from '../../core/schema/federation/complete-subgraph.js';
import { implementedDirectives } from '../../core/model/implemented-directives.js';
import { coordinateOf } from './coverage.js';
import type { Case } from './judge.js';
import type { Verdicts } from './verdicts.js';

/** Builders read keys such as `__resolveType`, and Mercurius reads two without the underscores. */
const SPECIAL_KEY = /^(__|(resolveType|isTypeOf)$)/;

/** Finds the resolvers that should not be there, and tells of the code that was not followed. */
export function judgeWritten(on: Case, verdicts: Verdicts): void {
  const { rules, coverage } = on;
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
  judgeDirectiveKeys(on, verdicts);
  judgeRivalGivers(on, verdicts);
  for (const { at, reason } of unfollowed) verdicts.note('not-followed', reason, { at });
}

/** Without the `directives` option, such a key is not genever's to judge. */
function judgeDirectiveKeys({ rules, coverage }: Case, verdicts: Verdicts): void {
  if (!rules.settings.directives) return;
  const known = implementedDirectives(rules).map(({ name }) => name);
  for (const { typeName: name, at } of coverage.written.resolvers) {
    if (!name.startsWith('@') || known.includes(name)) continue;
    const message = `${name} has an implementation, and \`directives\` asks for none. It is never called.`;
    const fix = didYouMean(name, known);
    verdicts.add(name, { code: 'resolver-unknown', effect: 'wrong', message }, { at, fix });
  }
}

function judgeRivalGivers({ rules, coverage }: Case, verdicts: Verdicts): void {
  for (const heir of rules.schema.types.filter(isObjectType)) {
    for (const { name } of rules.fieldsOf(heir)) {
      const givers = coverage.giversOf(heir, name);
      const offered = coverage
        .resolversOf(heir, name)
        .filter((one) => givers.includes(one.typeName));
      const [first] = offered;
      const second = offered.find(({ typeName }) => typeName !== first?.typeName);
      if (!first || !second) continue;
      const coordinate = coordinateOf(heir.name, name);
      const message = `${first.typeName} and ${second.typeName} both have a resolver for ${coordinate}. The server does not start.`;
      verdicts.add(
        coordinate,
        { code: 'resolver-repeated', effect: 'fails', message },
        {
          at: second.at,
          related: [{ message: 'The other.', at: first.at }],
          fix: `Remove one, or write the resolver on ${heir.name}.`,
        },
      );
    }
  }
}

function keysOf(type: GraphQLNamedType): string[] {
  if (isEnumType(type)) return type.getValues().map(({ name }) => name);
  return 'getFields' in type ? Object.keys(type.getFields()) : [];
}

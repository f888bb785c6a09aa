import { isEnumType, isObjectType, isScalarType, type GraphQLNamedType } from 'graphql';
import { didYouMean } from '../../diagnostics/suggest.js';
import { PROTOCOL_NAMES } from '../../core/schema/federation/complete-subgraph.js';
import { coordinateOf } from '../../core/model/resolver-slots.js';
import type { WrittenResolver } from '../resolver-index.js';
import type { AuditContext } from './judge.js';
import type { FindingCollector } from './finding-collector.js';

/** Builders read keys such as `__resolveType`, and Mercurius reads two without the underscores. */
const SPECIAL_KEY = /^(__|(resolveType|isTypeOf)$)/;

/** Finds the resolvers that should not be there, and tells of the code that was not followed. */
export function judgeWritten(audit: AuditContext, findings: FindingCollector): void {
  const { rules, coverage } = audit;
  const { graphql, types } = rules.schema;
  const { resolvers, repeated, unfollowed } = coverage.written;
  const outcome = 'It is never called, and most servers refuse to start with it.';
  // One object may serve several types, and is right if each of its keys is for one of them.
  const isField = ({ typeName, key = '' }: WrittenResolver): boolean => {
    const type = graphql.getType(typeName);
    return !!type && 'getFields' in type && key in type.getFields();
  };
  const placeOf = ({ at, key }: WrittenResolver): string => `${at.source.name}:${at.start}:${key}`;
  const useful = new Set(resolvers.filter((one) => one.at.end > 0 && isField(one)).map(placeOf));
  for (const resolver of resolvers) {
    const { typeName, key, at, keySpans, typeSpans } = resolver;
    if (typeName.startsWith('@')) continue;
    // A subgraph's builder adds these to the schema.
    if (PROTOCOL_NAMES.includes(typeName) || PROTOCOL_NAMES.includes(key ?? '')) continue;
    const type = graphql.getType(typeName);
    if (type && useful.has(placeOf(resolver))) continue;
    const known = type ? keysOf(type) : types.map(({ name }) => name);
    if (
      type &&
      (key === undefined || isScalarType(type) || SPECIAL_KEY.test(key) || known.includes(key))
    )
      continue;
    const coordinate = coordinateOf(typeName, key);
    const message = `${coordinate} has a resolver, and the schema has no ${type ? 'such field' : `type ${typeName}`}. ${outcome}`;
    const fix = didYouMean(type ? (key ?? '') : typeName, known);
    findings.add(
      coordinate,
      { code: 'resolver-unknown', effect: 'wrong', message },
      { at, fix, editAt: type ? keySpans : typeSpans },
    );
  }

  for (const [first, second, ...others] of repeated) {
    if (!first || !second || first.key === undefined) continue;
    const coordinate = coordinateOf(first.typeName, first.key);
    const message = `${coordinate} is resolved in ${others.length + 2} places, and only one of them can run.`;
    const related = [first, ...others].map(({ at }) => ({ message: 'Another.', at }));
    findings.add(
      coordinate,
      { code: 'resolver-repeated', effect: 'wrong', message },
      { at: second.at, related },
    );
  }
  judgeDirectiveKeys(audit, findings);
  judgeRivalInterfaces(audit, findings);
  for (const { at, reason } of unfollowed) findings.note('not-followed', reason, { at });
}

/** Without the `directives` option, such a key is not genever's to judge. */
function judgeDirectiveKeys({ rules, coverage }: AuditContext, findings: FindingCollector): void {
  if (!rules.settings.directives) return;
  const known = rules.required.directives.map(({ name }) => name);
  for (const { typeName: name, at, typeSpans } of coverage.written.resolvers) {
    if (!name.startsWith('@') || known.includes(name)) continue;
    const message = `${name} has an implementation, and \`directives\` asks for none. It is never called.`;
    const fix = didYouMean(name, known);
    findings.add(
      name,
      { code: 'resolver-unknown', effect: 'wrong', message },
      { at, fix, editAt: typeSpans },
    );
  }
}

function judgeRivalInterfaces({ rules, coverage }: AuditContext, findings: FindingCollector): void {
  for (const type of rules.schema.types.filter(isObjectType)) {
    for (const { name } of rules.fieldsOf(type)) {
      const interfaces = coverage.interfacesOffering(type, name);
      const offered = coverage
        .resolversOf(type, name)
        .filter((one) => interfaces.includes(one.typeName));
      const [first] = offered;
      const second = offered.find(({ typeName }) => typeName !== first?.typeName);
      if (!first || !second) continue;
      const coordinate = coordinateOf(type.name, name);
      const message = `${first.typeName} and ${second.typeName} both have a resolver for ${coordinate}. The server does not start.`;
      findings.add(
        coordinate,
        { code: 'resolver-repeated', effect: 'fails', message },
        {
          at: second.at,
          related: [{ message: 'The other.', at: first.at }],
          fix: `Remove one, or write the resolver on ${type.name}.`,
        },
      );
    }
  }
}

function keysOf(type: GraphQLNamedType): string[] {
  if (isEnumType(type)) return type.getValues().map(({ name }) => name);
  return 'getFields' in type ? Object.keys(type.getFields()) : [];
}

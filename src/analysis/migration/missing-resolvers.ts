// The compiler names only a few missing resolvers, so a trial asks it about each one by itself.
import { isAbstractType, isCompositeType, isScalarType, isUnionType } from 'graphql';
import type { Question } from '../../../templates/migration.js';
import { coordinateOf } from '../../core/model/resolver-slots.js';
import type { Draft } from './draft.js';
import type { Fault } from './faults.js';
import type { Subject } from './subject.js';

/** One for each place in the schema that can need a resolver. */
export function questionsFor({ server, rules, coverage }: Subject): Question[] {
  return server.schema.types.flatMap((type) => {
    const keys = isCompositeType(type)
      ? [
          ...(isUnionType(type) ? [] : rules.fieldsOf(type).map(({ name }) => name)),
          ...(isAbstractType(type) ? ['__resolveType'] : []),
          ...(rules.federated(type) ? ['__resolveReference'] : []),
        ]
      : [undefined].filter(() => isScalarType(type));
    return keys.map((key) => ({
      coordinate: coordinateOf(type.name, key),
      isAboutList: coverage.hasOwn(type, key),
    }));
  });
}

/** The compiler reports a missing resolver elsewhere too, and less completely. Those errors are dropped. */
export function withMissing(
  faults: readonly Fault[],
  missing: readonly string[],
  { check }: Draft,
): Fault[] {
  if (missing.length === 0) return [...faults];
  const keys = new Set(missing.flatMap((coordinate) => coordinate.split('.')));
  const repeatsMissing = ({ path, lines }: Fault): boolean => {
    const last = lines.at(-1) ?? '';
    const named =
      /^Property '(\w+)' is (?:missing|optional)|is missing the following properties.*': (\w+)/.exec(
        last,
      );
    const isOfMap = /Resolvers|\$Fields/.test(lines.join());
    return (
      path === check?.path ||
      last.includes('MissingResolvers') ||
      (isOfMap && keys.has(named?.[1] ?? named?.[2] ?? ''))
    );
  };
  return [
    ...missing.map((coordinate) => {
      const lines = [`${coordinate} would need a resolver.`];
      return {
        id: coordinate,
        path: '',
        offset: undefined,
        lines,
        declarations: [],
        missing: coordinate,
      };
    }),
    ...faults.filter((fault) => !repeatsMissing(fault)),
  ];
}

import { isEnumType } from 'graphql';
import { groupBy } from '../../common/objects.js';
import { ownerNameOf } from '../../core/model/resolver-slots.js';
import { holds } from '../../typescript/parse-module.js';
import { findUnchecked } from './check-file.js';
import { formOf, uncheckedIn, type Choices } from './choices.js';
import { isWritten } from './require-resolvers.js';
import type { Subject } from './subject.js';
import { isUnchecked, isWithin, type TypedPlace } from './typed-places.js';

/** By type, why it must stay loose although the compiler might not object. */
export function findPinned(
  choices: Choices,
  subject: Subject,
  places: readonly TypedPlace[],
): Map<string, string> {
  const { server, coverage } = subject;
  const pinned = new Map<string, string>();
  const pin = (name: string, reason: string): unknown =>
    choices.loose.has(name) && pinned.set(name, reason);
  if (server.settings.looseOptions.hasNumericEnums)
    for (const { name } of server.schema.types.filter(isEnumType))
      pin(name, 'Its members are numbers, because of numericEnums. List them under enumValues.');
  for (const coordinate of [...choices.excused].filter((one) => isWritten(one, subject)))
    pin(ownerNameOf(coordinate), `The compiler cannot see the resolver of ${coordinate}.`);
  const unchecked = [
    ...places.flatMap((place) => uncheckedIn(place, choices)),
    ...findUnchecked(subject),
  ];
  for (const [name, coordinates] of groupBy(new Set(unchecked), ownerNameOf))
    pin(
      name,
      `The resolver of ${coordinates.join(', ')} does not fit. Mend it, and take it out of UncheckedFields.`,
    );
  // Under a cast or under no type, a type would pass for strict with nothing checked.
  const casts = places.filter((place) => formOf(place, choices)?.isCast);
  for (const { typeName, at } of coverage.written.resolvers)
    if (casts.some(({ file, node }) => file.path === at.source.path && holds(node, at.start)))
      pin(typeName, `Some of its resolvers in ${at.source.name} compile only under their cast.`);
  const typing = places.filter((place) => formOf(place, choices)?.needsModuleType);
  for (const resolver of coverage.written.resolvers.filter(isUnchecked))
    if (!typing.some((place) => isWithin(resolver, place)))
      pin(
        resolver.typeName,
        `No generated type checks its resolvers in ${resolver.at.source.name}.`,
      );
  return pinned;
}

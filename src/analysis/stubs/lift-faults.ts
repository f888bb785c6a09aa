import type { GraphQLNamedType } from 'graphql';
import type { Finding } from '../findings.js';
import { coordinateOf } from '../judge/coverage.js';
import type { Case } from '../judge/judge.js';

/**
 * Moves the heirs' faults, by coordinate, to the interface whose one resolver mends them: to one
 * that must have the resolver anyway, or else to the highest whose heirs all need it.
 */
export function liftFaults(
  faults: Map<string, Finding>,
  isDemanded: (type: GraphQLNamedType, key: string) => boolean,
  { rules, coverage }: Case,
): void {
  const { inheritance } = rules;
  const offers = rules.schema.types
    .filter((type) => inheritance.isInherited(type))
    .sort((a, b) => a.getInterfaces().length - b.getInterfaces().length)
    .flatMap((giver) =>
      rules.fieldsOf(giver).map(({ name }) => ({ giver, name, isOwed: isDemanded(giver, name) })),
    )
    .sort((a, b) => +b.isOwed - +a.isOwed);

  for (const { giver, name, isOwed } of offers) {
    const dependants = inheritance
      .implementersOf(giver)
      .filter((heir) => coverage.giversOf(heir, name).includes(giver.name))
      .filter((heir) => !isDemanded(heir, name) && !coverage.hasOwn(heir, name))
      .map((heir) => coordinateOf(heir.name, name));
    const [fault] = dependants.flatMap((one) => faults.get(one) ?? []);
    if (!fault || !(isOwed || dependants.every((one) => faults.has(one)))) continue;
    for (const one of dependants) faults.delete(one);
    faults.set(coordinateOf(giver.name, name), fault);
  }
}

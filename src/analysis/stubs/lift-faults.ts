import { coordinateOf } from '../../core/model/resolver-slots.js';
import type { Finding } from '../findings.js';
import type { AuditContext } from '../judge/judge.js';

/**
 * Moves the implementers' faults, by coordinate, to an interface whose one resolver mends them all.
 * An interface that requires the resolver anyway comes first. After those comes the highest
 * interface whose implementers all lack it.
 */
export function liftFaults(
  faults: Map<string, Finding>,
  isRequired: (coordinate: string) => boolean,
  { rules, coverage }: AuditContext,
): void {
  const { inheritance } = rules;
  const offers = rules.schema.types
    .filter((type) => inheritance.isInherited(type))
    .sort((a, b) => a.getInterfaces().length - b.getInterfaces().length)
    .flatMap((from) =>
      rules.fieldsOf(from).map(({ name }) => ({
        from,
        name,
        isRequiredThere: isRequired(coordinateOf(from.name, name)),
      })),
    )
    .sort((a, b) => +b.isRequiredThere - +a.isRequiredThere);

  for (const { from, name, isRequiredThere } of offers) {
    const dependants = inheritance
      .implementersOf(from)
      .filter((type) => coverage.interfacesOffering(type, name).includes(from.name))
      .filter((type) => !isRequired(coordinateOf(type.name, name)) && !coverage.hasOwn(type, name))
      .map((type) => coordinateOf(type.name, name));
    const [fault] = dependants.flatMap((one) => faults.get(one) ?? []);
    if (!fault || !(isRequiredThere || dependants.every((one) => faults.has(one)))) continue;
    for (const one of dependants) faults.delete(one);
    faults.set(coordinateOf(from.name, name), fault);
  }
}

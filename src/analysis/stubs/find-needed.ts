import { isObjectType } from 'graphql';
import type {
  DescribedSlot,
  Reason,
  RequiredResolver,
} from '../../core/model/required-resolvers.js';
import { coordinateOf, slotsOf } from '../../core/model/resolver-slots.js';
import type { Report } from '../../diagnostics/report.js';
import type { Project } from '../../typescript/project.js';
import type { Finding } from '../findings.js';
import type { Coverage } from '../judge/coverage.js';
import { findingCoordinate } from '../judge/finding-collector.js';
import { judge, type AuditContext } from '../judge/judge.js';
import type { Stub } from '../../../templates/stubs.js';

export type NeededResolver = Stub & {
  /** Whether the project has it already. */
  readonly isWritten: boolean;
};

const EXPLANATIONS: Readonly<Record<Exclude<Reason, 'inherited'>, string>> = {
  directive: 'the config lists it under `directives`',
  scalar: 'the scalar has no implementation',
  __resolveReference: 'the gateway asks for the entity by its key',
  __resolveType: 'nothing else tells which member a value is',
  root: 'it is a root field',
  requires: 'it is worked out from the fields that it requires',
  arguments: 'it takes arguments, which a property cannot read',
  model: 'the model does not supply it',
  requested: 'the schema or the config asks for a resolver',
};

/**
 * The required resolvers, and those that the audit finds nothing to stand in for. The two differ
 * only for loose types. It warns of fields that it cannot judge. Undefined if the compiler failed.
 */
export async function findNeeded(
  audit: AuditContext,
  project: Project,
  report: Report,
): Promise<NeededResolver[] | undefined> {
  const { rules, coverage } = audit;
  const { required } = rules;
  const checks = new Map(required.all.map((one) => [one.coordinate, askIfRequired(one, audit)]));
  const findings = await judge(audit, project, report);
  if (!findings) return undefined;
  report.addAll(findings.notes.filter(({ code }) => code === 'not-checked'));

  const isRequired = (coordinate: string): boolean => checks.get(coordinate)?.() ?? false;
  const byCoordinate = (list: readonly Finding[]): Map<string, Finding> =>
    new Map(list.map((one) => [one.coordinate, one]));
  const faults = byCoordinate(findings.certain);
  const doubts = byCoordinate(findings.doubtful);
  liftFaults(faults, isRequired, audit);

  return required.owners.flatMap((owner) => {
    const slots = slotsOf(owner, rules).map((slot) => required.describe(slot));
    const isFault = ({ key }: DescribedSlot): boolean => faults.has(findingCoordinate(owner, key));
    const hasEntry = required.requiresEntry(owner) || slots.some(isFault);
    return slots
      .filter((slot) => isFault(slot) || (hasEntry && isRequired(slot.coordinate)))
      .map((slot) => {
        const coordinate = findingCoordinate(owner, slot.key);
        const finding = faults.get(coordinate) ?? doubts.get(coordinate);
        const explanation = finding?.reason ?? explain(slot, coverage);
        return { ...slot, explanation, isWritten: isWritten(slot, coverage) };
      });
  });
}

/** The compiler is asked only where a model, or an interface's resolver, may stand in for it. */
function askIfRequired(
  { owner, key, requirement }: RequiredResolver,
  { rules, probe }: AuditContext,
): () => boolean {
  const inherited = isObjectType(owner) ? rules.required.inheritedBy(owner).flat() : [];
  const isSettled = requirement === 'always' && inherited.every((one) => one.key !== key);
  if (isSettled || key === undefined) return () => true;
  const answer = probe.requiresKey(owner.name, key);
  return () => answer()?.kind === 'required';
}

/** One that is not yet passed to the server counts too: a stub would resolve its field twice. */
export function isWritten({ owner, key }: DescribedSlot, coverage: Coverage): boolean {
  return (
    coverage.hasOwn(owner, key) ||
    coverage.written.unfollowed.some(
      (code) => code.keysAreKnown && code.mayHold(owner.name, key),
    ) ||
    coverage.written.lost.some(
      ({ resolver }) => resolver.typeName === owner.name && resolver.key === key,
    )
  );
}

export function explain({ owner, key, reason }: DescribedSlot, coverage: Coverage): string {
  if (reason === 'inherited') return `the types that implement ${owner.name} inherit it`;
  const isAmbiguous = coverage.interfacesOffering(owner, key).length > 1;
  return isAmbiguous ? 'several of its interfaces offer it' : EXPLANATIONS[reason];
}

/**
 * Moves the implementers' faults, by coordinate, to an interface whose one resolver mends them all.
 * An interface that requires the resolver anyway comes first. After those comes the highest
 * interface whose implementers all lack it.
 */
function liftFaults(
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

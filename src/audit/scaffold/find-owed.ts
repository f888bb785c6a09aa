// The one place that says which resolvers a scaffold stubs.
import { isAbstractType, isObjectType, isScalarType, type GraphQLNamedType } from 'graphql';
import type { Report } from '../../diagnostics/report.js';
import type { Field, Rules } from '../../plan/rules.js';
import type { Finding } from '../findings.js';
import { coordinateOf, type Coverage } from '../judge/coverage.js';
import { judge, type Case } from '../judge/judge.js';
import { findingCoordinate } from '../judge/verdicts.js';
import { addAll } from '../load-servers.js';
import type { Project } from '../project.js';

/** A place in `Resolvers` that can hold a resolver. */
export interface Slot {
  readonly kind: 'field' | 'subscription' | 'type' | 'reference' | 'scalar';
  readonly type: GraphQLNamedType;
  /** Undefined for a scalar's implementation. */
  readonly key: string | undefined;
  readonly field?: Field;
}

export interface Owed extends Slot {
  /** Why, as a clause. */
  readonly reason: string;
  /** Whether the project has it already. */
  readonly isWritten: boolean;
}

/**
 * What the output's `Resolvers` requires, and what the audit finds that nothing supplies. The two
 * differ only for loose types. It warns of fields that it cannot judge. Undefined if the compiler failed.
 */
export async function findOwed(
  on: Case,
  project: Project,
  report: Report,
): Promise<Owed[] | undefined> {
  const { rules, coverage, probe } = on;
  const asked = rules.schema.types.map((type) => {
    const slots = slotsOf(type, rules).map((slot) => ({
      slot,
      demand: probe.demands(type.name, slot.key),
    }));
    return { slots, entryDemand: probe.demands(type.name) };
  });
  const findings = await judge(on, project, report);
  if (!findings) return undefined;
  addAll(
    findings.notes.filter(({ code }) => code === 'not-checked'),
    report,
  );

  const found = new Map(
    [...findings.certain, ...findings.doubtful].map((one) => [one.coordinate, one]),
  );
  const findingFor = ({ type, key }: Slot): Finding | undefined =>
    found.get(findingCoordinate(type, key));
  const isFault = (slot: Slot): boolean => findingFor(slot)?.severity === 'error';
  return asked.flatMap(({ slots, entryDemand }) => {
    // An entry that may be left out demands its keys only once it is there.
    const hasEntry = entryDemand()?.word === 'required' || slots.some(({ slot }) => isFault(slot));
    return slots
      .filter(({ slot, demand }) => isFault(slot) || (hasEntry && demand()?.word === 'required'))
      .map(({ slot }) => ({
        ...slot,
        reason: findingFor(slot)?.reason ?? reasonFor(slot, rules),
        isWritten: isWritten(slot, coverage),
      }));
  });
}

export function nameOf({ type, key }: Slot): string {
  return coordinateOf(type.name, key);
}

function slotsOf(type: GraphQLNamedType, rules: Rules): Slot[] {
  if (isScalarType(type)) return [{ kind: 'scalar', type, key: undefined }];
  const slots: Slot[] = [];
  if (isAbstractType(type)) {
    const prefix = rules.isLoose(type) ? rules.settings.looseOptions.internalPrefix : '__';
    slots.push({ kind: 'type', type, key: `${prefix}resolveType` });
  }
  if (rules.federated(type)?.keys.length)
    slots.push({ kind: 'reference', type, key: '__resolveReference' });
  const kind = rules.isSubscription(type) ? 'subscription' : 'field';
  for (const field of isObjectType(type) ? rules.fieldsOf(type) : [])
    slots.push({ kind, type, key: field.name, field });
  return slots;
}

/** One that is not yet passed to the server counts too: a stub would resolve its field twice. */
function isWritten({ type, key }: Slot, coverage: Coverage): boolean {
  const isNamed = coverage.written.unfollowed.some(
    (code) => code.holdsWhatItNames && code.mayHold(type.name, key),
  );
  return isNamed || coverage.has(type, key) || !!coverage.lostFor(type, key);
}

function reasonFor({ kind, type, field }: Slot, rules: Rules): string {
  if (kind === 'scalar') return 'the scalar has no implementation';
  if (kind === 'reference') return 'the gateway asks for the entity by its key';
  if (!field || !isObjectType(type)) return 'nothing else tells which member a value is';
  if (rules.isRoot(type)) return 'it is a root field';
  if (rules.federated(type)?.requires.has(field.name))
    return 'it is worked out from the fields that it requires';
  const supplier = rules.supplierOf(type, field);
  if (field.args.length > 0) return 'it takes arguments, which a property cannot read';
  return supplier === 'model' && rules.requiresResolvers(type)
    ? 'the model does not supply it'
    : 'the schema or the config asks for a resolver';
}

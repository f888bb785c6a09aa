// The one place that says which resolvers a scaffold stubs.
import { isAbstractType, isObjectType, isScalarType, type GraphQLNamedType } from 'graphql';
import type { Report } from '../../diagnostics/report.js';
import type { Field, Rules } from '../../core/model/rules.js';
import {
  implementedDirectives,
  type ImplementedDirective,
} from '../../core/model/implemented-directives.js';
import type { Finding } from '../findings.js';
import { coordinateOf, type Coverage, type Holder } from '../judge/coverage.js';
import { judge, type Case } from '../judge/judge.js';
import { findingCoordinate } from '../judge/verdicts.js';
import type { Project } from '../../typescript/project.js';
import { liftFaults } from './lift-faults.js';

/** A place in `Resolvers` that can hold a resolver. */
export type Slot = {
  /** Undefined for a scalar's or a directive's implementation. */
  readonly key: string | undefined;
  readonly field?: Field;
} & (
  | {
      readonly kind: 'field' | 'subscription' | 'type' | 'reference' | 'scalar';
      readonly type: GraphQLNamedType;
    }
  | { readonly kind: 'directive'; readonly type: ImplementedDirective }
);

export type Owed = Slot & {
  /** Why, as a clause. */
  readonly reason: string;
  /** Whether the project has it already. */
  readonly isWritten: boolean;
};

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
  const asked = [...implementedDirectives(rules), ...rules.schema.types].map((type) => {
    const slots = slotsOf(type, rules).map((slot) => ({
      slot,
      demand: probe.demands(type.name, slot.key),
    }));
    return { slots, entryDemand: probe.demands(type.name) };
  });
  const findings = await judge(on, project, report);
  if (!findings) return undefined;
  report.addAll(findings.notes.filter(({ code }) => code === 'not-checked'));

  const byCoordinate = (list: readonly Finding[]): Map<string, Finding> =>
    new Map(list.map((one) => [one.coordinate, one]));
  const faults = byCoordinate(findings.certain);
  const doubts = byCoordinate(findings.doubtful);
  const demanded = new Set(
    asked
      .flatMap(({ slots }) => slots)
      .filter(({ demand }) => demand()?.word === 'required')
      .map(({ slot }) => nameOf(slot)),
  );
  liftFaults(faults, (type, key) => demanded.has(coordinateOf(type.name, key)), on);
  const findingIn = (
    found: ReadonlyMap<string, Finding>,
    { type, key }: Slot,
  ): Finding | undefined => found.get(findingCoordinate(type, key));
  const isFault = (slot: Slot): boolean => !!findingIn(faults, slot);
  return asked.flatMap(({ slots, entryDemand }) => {
    // An entry that may be left out demands its keys only once it is there.
    const hasEntry = entryDemand()?.word === 'required' || slots.some(({ slot }) => isFault(slot));
    return slots
      .filter(({ slot }) => isFault(slot) || (hasEntry && demanded.has(nameOf(slot))))
      .map(({ slot }) => ({
        ...slot,
        reason: (findingIn(faults, slot) ?? findingIn(doubts, slot))?.reason ?? reasonFor(slot, on),
        isWritten: isWritten(slot, coverage),
      }));
  });
}

export function nameOf({ type, key }: Slot): string {
  return coordinateOf(type.name, key);
}

function slotsOf(type: Holder, rules: Rules): Slot[] {
  if ('definition' in type) return [{ kind: 'directive', type, key: undefined }];
  if (isScalarType(type)) return [{ kind: 'scalar', type, key: undefined }];
  const slots: Slot[] = [];
  if (isAbstractType(type)) {
    const prefix = rules.isLoose(type) ? rules.settings.looseOptions.internalPrefix : '__';
    slots.push({ kind: 'type', type, key: `${prefix}resolveType` });
  }
  if (rules.federated(type)?.keys.length)
    slots.push({ kind: 'reference', type, key: '__resolveReference' });
  const kind = rules.isSubscription(type) ? 'subscription' : 'field';
  for (const field of isObjectType(type) || rules.inheritance.isInherited(type)
    ? rules.fieldsOf(type)
    : [])
    slots.push({ kind, type, key: field.name, field });
  return slots;
}

/** One that is not yet passed to the server counts too: a stub would resolve its field twice. */
function isWritten({ type, key }: Slot, coverage: Coverage): boolean {
  const isNamed = coverage.written.unfollowed.some(
    (code) => code.holdsWhatItNames && code.mayHold(type.name, key),
  );
  const isLost = coverage.written.lost.some(
    ({ resolver }) => resolver.typeName === type.name && resolver.key === key,
  );
  return isNamed || isLost || coverage.hasOwn(type, key);
}

function reasonFor({ kind, type, field }: Slot, { rules, coverage }: Case): string {
  if (kind === 'directive') return 'the config lists it under `directives`';
  if (kind === 'scalar') return 'the scalar has no implementation';
  if (kind === 'reference') return 'the gateway asks for the entity by its key';
  if (!field) return 'nothing else tells which member a value is';
  if (!isObjectType(type)) return `the types that implement ${type.name} inherit it`;
  if (rules.isRoot(type)) return 'it is a root field';
  if (rules.federated(type)?.requires.has(field.name))
    return 'it is worked out from the fields that it requires';
  if (coverage.giversOf(type, field.name).length > 1) return 'several of its interfaces offer it';
  if (field.args.length > 0) return 'it takes arguments, which a property cannot read';
  return rules.required.of(type).get(field.name)?.reason === 'model'
    ? 'the model does not supply it'
    : 'the schema or the config asks for a resolver';
}

import type { ASTNode, GraphQLObjectType } from 'graphql';
import { ensure } from '../../common/objects.js';
import type { Field } from '../../core/model/rules.js';
import type { Code } from '../../diagnostics/catalogue.js';
import {
  byPlace,
  createDiagnostic,
  type Details,
  type Diagnostic,
  type Locator,
} from '../../diagnostics/report.js';
import {
  UNREACHED,
  UNUSED,
  type Effect,
  type FieldAccount,
  type Finding,
  type Findings,
} from '../findings.js';
import { coordinateOf, type EntryOwner } from '../../core/model/resolver-slots.js';
import type { Coverage, Note } from './coverage.js';

export interface Fault {
  readonly code: Code;
  readonly effect: Effect;
  readonly message: string;
  readonly reason?: Finding['reason'];
  readonly fix?: string;
  /** Something that might refute it. */
  readonly doubt?: Note | undefined;
}

/** A fault, the reason why the field could not be checked, or undefined if something supplies it. */
export type Outcome = Fault | string | undefined;

/** Gathers what the judging passes find, and keeps the sure apart from the doubtful. */
export class FindingCollector {
  readonly #fields: FieldAccount[] = [];
  readonly #certain: Finding[] = [];
  readonly #doubtful: Finding[] = [];
  readonly #notes: Diagnostic[] = [];
  readonly #coverage: Coverage;
  readonly #locate: Locator;

  constructor(coverage: Coverage, locate: Locator) {
    this.#coverage = coverage;
    this.#locate = locate;
  }

  /** Puts each of the type's fields in its class. */
  account(type: GraphQLObjectType, outcomes: readonly { field: Field; outcome: Outcome }[]): void {
    const unchecked = new Map<string, string[]>();
    for (const { field, outcome } of outcomes) {
      const coordinate = coordinateOf(type.name, field.name);
      if (typeof outcome === 'string') {
        // There is no code to point at, and a finding above the type usually says why.
        if (outcome !== UNREACHED && outcome !== UNUSED)
          ensure(unchecked, outcome, () => []).push(field.name);
        this.#fields.push({ coordinate, status: 'not-checked', reason: outcome });
      } else if (outcome) {
        const isSure = this.unresolved(type, field.name, field.astNode, outcome);
        const status = isSure ? 'finding' : 'doubtful';
        this.#fields.push({ coordinate, status, reason: outcome.message });
      } else {
        const status = this.#coverage.has(type, field.name) ? 'resolver' : 'supplied';
        this.#fields.push({ coordinate, status });
      }
    }
    for (const [reason, names] of unchecked)
      this.note('not-checked', `${type.name} was not checked for ${names.join(', ')}. ${reason}`, {
        at: type.astNode,
      });
  }

  /** A fault that a resolver under `key` would mend. Tells whether it is certain. */
  unresolved(
    type: EntryOwner,
    key: string | undefined,
    at: ASTNode | null | undefined,
    fault: Fault,
  ): boolean {
    const doubt = this.#coverage.doubtAbout(type, key) ?? fault.doubt;
    const related = [this.#coverage.lostFor(type, key), doubt].filter((note) => !!note);
    this.add(findingCoordinate(type, key), { ...fault, doubt }, { at, related, fix: fault.fix });
    return !doubt;
  }

  add(coordinate: string, { code, effect, message, reason, doubt }: Fault, details: Details): void {
    const severity = doubt ? 'warning' : 'error';
    const diagnostic = createDiagnostic(code, message, { ...details, severity }, this.#locate);
    (doubt ? this.#doubtful : this.#certain).push({ ...diagnostic, coordinate, effect, reason });
  }

  note(code: Code, message: string, details: Details): void {
    this.#notes.push(createDiagnostic(code, message, details, this.#locate));
  }

  get sorted(): Findings {
    // A field that has a resolver can still be a finding, as when it has two.
    const faults = new Map(this.#certain.map(({ coordinate, message }) => [coordinate, message]));
    const fields = this.#fields.map((field): FieldAccount => {
      const reason = faults.get(field.coordinate);
      return reason ? { coordinate: field.coordinate, status: 'finding', reason } : field;
    });
    return {
      certain: this.#certain.toSorted(byPlace),
      doubtful: this.#doubtful.toSorted(byPlace),
      notes: this.#notes.toSorted(byPlace),
      fields,
    };
  }
}

/** A missing `__resolveType` is a finding about its type. */
export function findingCoordinate(type: EntryOwner, key: string | undefined): string {
  return coordinateOf(type.name, key === '__resolveType' ? undefined : key);
}

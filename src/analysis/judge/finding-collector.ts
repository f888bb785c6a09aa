import type { ASTNode } from 'graphql';
import type { Code } from '../../diagnostics/catalogue.js';
import {
  byPlace,
  createDiagnostic,
  type Details,
  type Diagnostic,
  type Locator,
} from '../../diagnostics/report.js';
import type { Effect, Finding, Findings } from '../findings.js';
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

/** Gathers what the judging passes find, and keeps the sure apart from the doubtful. */
export class FindingCollector {
  checkedFields = 0;
  uncheckedFields = 0;
  readonly #certain: Finding[] = [];
  readonly #doubtful: Finding[] = [];
  readonly #notes: Diagnostic[] = [];
  readonly #coverage: Coverage;
  readonly #locate: Locator;

  constructor(coverage: Coverage, locate: Locator) {
    this.#coverage = coverage;
    this.#locate = locate;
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
    return {
      certain: this.#certain.toSorted(byPlace),
      doubtful: this.#doubtful.toSorted(byPlace),
      notes: this.#notes.toSorted(byPlace),
      checkedFields: this.checkedFields,
      uncheckedFields: this.uncheckedFields,
    };
  }
}

/** A missing `__resolveType` is a finding about its type. */
export function findingCoordinate(type: EntryOwner, key: string | undefined): string {
  return coordinateOf(type.name, key === '__resolveType' ? undefined : key);
}

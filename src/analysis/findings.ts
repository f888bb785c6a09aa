import type { Diagnostic } from '../diagnostics/report.js';

/** What a fault does to a query that selects the field. */
export type Effect = 'fails' | 'null' | 'wrong';

export interface Finding extends Diagnostic {
  /** `Type.field`, or `Type`. */
  readonly coordinate: string;
  readonly effect: Effect;
  /** Why the model does not supply the field, as a clause. */
  readonly reason?: string | undefined;
}

/** Each field of an object type has exactly one of these. Only the first three are proved. */
export type FieldStatus = 'resolver' | 'supplied' | 'finding' | 'doubtful' | 'not-checked';

export interface FieldAccount {
  readonly coordinate: string;
  readonly status: FieldStatus;
  /** A sentence or two. A field that has a resolver or is supplied needs none. */
  readonly reason?: string | undefined;
  /** The output whose schema has the field, where the config has several servers. */
  readonly server?: string | undefined;
}

/** Why a field is not checked, though nothing is unknown: no query gets as far as its type. */
export const UNREACHED = 'No resolver or property gives a value of its type.';

/** The same, where the schema alone shows it, so that no change to the code would help. */
export const UNUSED = 'No field of the schema has its type, so no query can select it.';

export interface Findings {
  /** In source order, as are the other lists. */
  readonly certain: readonly Finding[];
  /** Those that code which was not followed might refute. They do not fail the run. */
  readonly doubtful: readonly Finding[];
  /** Code that was not followed, and types whose fields were not checked. Each says why. */
  readonly notes: readonly Diagnostic[];
  /** Every field, in the schema's order. */
  readonly fields: readonly FieldAccount[];
}

export function countByStatus(fields: readonly FieldAccount[]): Record<FieldStatus, number> {
  const counts = { resolver: 0, supplied: 0, finding: 0, doubtful: 0, 'not-checked': 0 };
  for (const { status } of fields) counts[status]++;
  return counts;
}

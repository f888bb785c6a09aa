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

export interface Findings {
  /** In source order, as are the other lists. */
  readonly certain: readonly Finding[];
  /** Those that code which was not followed might refute. They do not fail the run. */
  readonly doubtful: readonly Finding[];
  /** Code that was not followed, and types whose fields were not checked. Each says why. */
  readonly notes: readonly Diagnostic[];
  readonly checkedFields: number;
  readonly uncheckedFields: number;
}

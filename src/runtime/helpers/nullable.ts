interface Methods<Value> {
  /** Converts a value. Omitted stays omitted, and null stays null. */
  map<Next>(convert: (value: Value) => Next): Nullable<Next>;
  /** The value, or `fallback` for both kinds of null. */
  valueOr<Fallback>(fallback: Fallback): Value | Fallback;
  /** As `valueOr`, but computes the fall-back only when it is needed. */
  valueOrElse<Fallback>(fallback: () => Fallback): Value | Fallback;
  /** The value or null that was sent, or `current` if nothing was. */
  sentOr<Current>(current: Current): Value | null | Current;
  /** Calls the handler for this state. All three are required. */
  match<IfOmitted, IfNull, IfValue>(handlers: {
    omitted: () => IfOmitted;
    null: () => IfNull;
    value: (value: Value) => IfValue;
  }): IfOmitted | IfNull | IfValue;
}

interface State<Kind, Held, Value> extends Methods<Value> {
  readonly kind: Kind;
  /** What was wrapped: undefined, null or the value. */
  readonly value: Held;
  readonly isOmitted: Kind extends 'omitted' ? true : false;
  readonly isNull: Kind extends 'null' ? true : false;
  readonly isValue: Kind extends 'value' ? true : false;
}

/** A nullable input in one of its three states. `kind` and the `is...` properties narrow it. */
export type Nullable<Value> =
  State<'omitted', undefined, Value> | State<'null', null, Value> | State<'value', Value, Value>;

type Kind = Nullable<unknown>['kind'];

class Wrapped implements Methods<unknown> {
  readonly kind: Kind;
  readonly value: unknown;
  readonly isOmitted: boolean;
  readonly isNull: boolean;
  readonly isValue: boolean;

  constructor(kind: Kind, value: unknown) {
    this.kind = kind;
    this.value = value;
    this.isOmitted = kind === 'omitted';
    this.isNull = kind === 'null';
    this.isValue = kind === 'value';
  }

  map<Next>(convert: (value: unknown) => Next): Nullable<Next> {
    return (this.isValue ? new Wrapped('value', convert(this.value)) : this) as Nullable<Next>;
  }

  valueOr(fallback: unknown): unknown {
    return this.isValue ? this.value : fallback;
  }

  valueOrElse(fallback: () => unknown): unknown {
    return this.isValue ? this.value : fallback();
  }

  sentOr(current: unknown): unknown {
    return this.isOmitted ? current : this.value;
  }

  match<A, B, C>(handlers: { omitted(): A; null(): B; value(value: unknown): C }): A | B | C {
    return this.kind === 'value' ? handlers.value(this.value) : handlers[this.kind]();
  }
}

/** Tells apart an argument or input field that was omitted, sent as null, or given a value. */
export function nullable<Value>(value: Value | null | undefined): Nullable<Value> {
  const kind = value === undefined ? 'omitted' : value === null ? 'null' : 'value';
  return new Wrapped(kind, value) as Nullable<Value>;
}

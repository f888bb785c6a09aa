import { GraphQLError } from 'graphql';
import { isObject, own } from '../../common/objects.js';
import type { NullPolicy } from '../types/null-policies.js';
import { copyWith, withPrototypes } from './copies.js';

interface Helper {
  changes(input: unknown): unknown;
}

export interface $InputLayout {
  /** The names of the fields, with spaces between. Older output has none, and keeps every key. */
  readonly fields?: string;
  readonly keys?: Readonly<Record<string, string>>;
  /** The helpers of the fields that hold inputs. A function, because inputs can be recursive. */
  readonly nested?: () => object;
}

// The annotation on the generated constant states the type. Inferring it for every input of a
// large schema would only slow the compiler.
export function $input(name: string, layout: $InputLayout = {}): never {
  type Nulls = Readonly<Record<string, NullPolicy>>;
  let fields: ReadonlySet<string> | undefined;

  function changes(input: object, nulls?: Nulls): object {
    if (layout.fields !== undefined) fields ??= new Set(layout.fields.split(' '));
    const nested = layout.nested?.() as Readonly<Record<string, Helper>> | undefined;
    const entries: [string, unknown][] = [];
    for (const [field, value] of fields ? entriesAmong(input, fields) : Object.entries(input)) {
      const policy = value === null ? own(nulls, field) : undefined;
      if (policy === 'reject') throw nullRejected(name, field);
      if (value === undefined || policy === 'ignore') continue;
      const helper = own(nested, field);
      entries.push([
        own(layout.keys, field) ?? field,
        helper ? convert(value, helper) : withPrototypes(value),
      ]);
    }
    return Object.fromEntries(entries);
  }

  function apply(row: object, input: object, nulls?: Nulls): unknown {
    return copyWith(row, changes(input, nulls), name);
  }

  return { changes, apply, for: () => ({ changes }) } as never;
}

/** In the order of `input`. A getter of its class counts, but not what every object inherits. */
function entriesAmong(input: object, fields: ReadonlySet<string>): [string, unknown][] {
  const ownFields = Object.keys(input).filter((key) => fields.has(key));
  const inherited = [...fields].filter(
    (field) => field in input && !Object.hasOwn(input, field) && !(field in Object.prototype),
  );
  return [...ownFields, ...inherited].map((field) => [field, Reflect.get(input, field)]);
}

function convert(value: unknown, helper: Helper): unknown {
  if (Array.isArray(value)) return value.map((item) => convert(item, helper));
  return isObject(value) ? helper.changes(value) : value;
}

function nullRejected(inputName: string, field: string): GraphQLError {
  return new GraphQLError(`${inputName}.${field} cannot be null. Omit it to leave it unchanged.`, {
    extensions: { code: 'BAD_USER_INPUT', field },
  });
}

import { GraphQLError } from 'graphql';
import { own } from '../../common/objects.js';
import type { NullPolicy } from '../types/inputs.js';
import { copyWith, withPrototypes } from './copies.js';

type Nested = Readonly<Record<string, { readonly changes: unknown }>>;

export interface $InputLayout {
  readonly keys?: Readonly<Record<string, string>>;
  /** The helpers of the fields that hold inputs. A function, because inputs can be recursive. */
  readonly nested?: () => Nested;
}

// The annotation on the generated constant states the type. Inferring it for every input of a
// large schema would only slow the compiler.
export function $input(name: string, layout: $InputLayout = {}): never {
  type Nulls = Readonly<Record<string, NullPolicy>>;

  function changes(input: object, nulls?: Nulls): object {
    const nested = layout.nested?.();
    const entries: [string, unknown][] = [];
    for (const [field, value] of Object.entries(input)) {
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

function convert(value: unknown, helper: Nested[string]): unknown {
  if (Array.isArray(value)) return value.map((item) => convert(item, helper));
  return value === null ? null : (helper.changes as (input: unknown) => unknown)(value);
}

function nullRejected(inputName: string, field: string): GraphQLError {
  return new GraphQLError(`${inputName}.${field} cannot be null. Omit it to leave it unchanged.`, {
    extensions: { code: 'BAD_USER_INPUT', field },
  });
}

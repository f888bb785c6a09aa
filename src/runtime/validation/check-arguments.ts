import { andThen, isObject, own } from '../../common/objects.js';
import { withPrototypes } from '../helpers/copies.js';
import { mapAll } from '../helpers/map-all.js';
import type { SchemaIssue, StandardSchema, ValidationResult } from '../types/standard-schema.js';

/** One thing that a schema refused. */
export interface ValidationIssue {
  /** The argument's name, and then the keys and indexes inside it. */
  path: [argument: string, ...inside: (string | number)[]];
  message: string;
}

export type Arguments = Record<string, unknown>;

export type NamedSchemas = readonly (readonly [name: string, schema: StandardSchema])[];

/** `args` holds the schemas' outputs, and is whole only if there are no issues. */
export interface Checked {
  readonly args: Arguments;
  readonly issues: ValidationIssue[];
}

export type Checking = Checked | Promise<Checked>;

/** Runs every schema, and gives a promise only if one of them does. */
export function checkArguments(schemas: NamedSchemas, sent: Arguments): Checking {
  // Validators misread an object with no prototype: valibot says that it received null.
  const verdicts = mapAll(schemas, ([name, schema]) =>
    schema['~standard'].validate(withPrototypes(own(sent, name))),
  );
  return andThen(verdicts, (settled) =>
    gather(schemas, settled as ValidationResult[], sent),
  ) as Checking;
}

function gather(
  schemas: NamedSchemas,
  verdicts: readonly ValidationResult[],
  sent: Arguments,
): Checked {
  const args = Object.assign(Object.create(Reflect.getPrototypeOf(sent)) as Arguments, sent);
  const issues: ValidationIssue[] = [];
  for (const [index, [name]] of schemas.entries()) {
    const verdict = verdicts[index] as ValidationResult;
    if (verdict.issues) {
      // A refusal with no reason is still a refusal.
      const reasons = verdict.issues.length > 0 ? verdict.issues : [{ message: 'Invalid value' }];
      for (const reason of reasons) issues.push(issueOf(name, reason));
    } else if (verdict.value === undefined) Reflect.deleteProperty(args, name);
    else args[name] = verdict.value;
  }
  return { args, issues };
}

/** A library's issue may hold the refused value, so only its path and message are kept. */
function issueOf(name: string, { path, message }: SchemaIssue): ValidationIssue {
  const inside = Array.from(path ?? [], (segment) => {
    const key = isObject(segment) ? segment.key : segment;
    return typeof key === 'number' ? key : String(key);
  });
  return { path: [name, ...inside], message };
}

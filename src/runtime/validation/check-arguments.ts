import type { GraphQLResolveInfo } from 'graphql';
import { andThen, isObject, own } from '../../common/objects.js';
import { withPrototypes } from '../helpers/copies.js';
import { mapAll } from '../helpers/map-all.js';
import type { SchemaIssue, StandardSchema, ValidationResult } from '../types/standard-schema.js';
import { Fingerprints } from '../loading/fingerprints.js';

/** One thing that a schema refused. */
export interface ValidationIssue {
  /** The argument's name, and then the keys and indexes inside it. */
  path: [argument: string, ...inside: (string | number)[]];
  message: string;
}

export type Arguments = Record<string, unknown>;

type NamedSchemas = readonly (readonly [name: string, schema: StandardSchema])[];

/** `args` holds the schemas' outputs, and is whole only if there are no issues. */
export interface Checked {
  readonly args: Arguments;
  readonly issues: ValidationIssue[];
}

type Checking = Checked | Promise<Checked>;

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

/** The checks of one request that have not settled. */
interface Pending {
  readonly fingerprints: Fingerprints;
  readonly checks: Map<string, Promise<Checked>>;
}

/**
 * Lets the calls of one request that have equal arguments wait for one asynchronous check. With a
 * check each, the parents in a list would go on at different times, and `batch` could not gather them.
 */
export function shareChecks(
  check: (args: Arguments) => Checking,
): (args: Arguments, info: GraphQLResolveInfo | undefined) => Checking {
  const byRequest = new Map<unknown, Pending>();

  return (args, info) => {
    // Each execution coerces its own variables. A unit test's `info` may lack anything.
    const request = info?.variableValues;
    if (!request) return check(args);
    const keyIn = ({ fingerprints }: Pending): string =>
      fingerprints.ofArguments(args, info.fieldNodes?.[0]);

    const earlier = byRequest.get(request);
    const checking = earlier?.checks.get(keyIn(earlier)) ?? check(args);
    if (!(checking instanceof Promise)) return checking;

    const pending = earlier ?? { fingerprints: new Fingerprints(), checks: new Map() };
    const key = keyIn(pending);
    if (pending.checks.has(key)) return checking;
    const forget = (): void => {
      pending.checks.delete(key);
      if (pending.checks.size === 0) byRequest.delete(request);
    };
    pending.checks.set(key, checking);
    byRequest.set(request, pending);
    checking.then(forget, forget);
    return checking;
  };
}

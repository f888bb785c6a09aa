import { GraphQLError, type GraphQLResolveInfo } from 'graphql';
import { andThen } from '../../common/objects.js';
import type { Fitting } from '../types/schema-fit.js';
import type { OutputOf, StandardSchema } from '../types/standard-schema.js';
import {
  checkArguments,
  shareChecks,
  type Arguments,
  type Checked,
  type ValidationIssue,
} from './check-arguments.js';

/**
 * What `validated` gives. A unit test may leave out `info`. It is an intersection because the compiler
 * puts off a call that gives a plain function, and `subscription` would then not learn its events' type.
 */
export type ValidatedResolver<Parent, Args, Context, Info, Result> = ((
  parent: Parent,
  args: Args,
  context: Context,
) => MaybeLater<Result>) &
  ((parent: Parent, args: Args, context: Context, info: Info) => MaybeLater<Result>);

/** A schema's type does not say whether it is asynchronous. */
type MaybeLater<Result> = Result | Promise<Awaited<Result>> | PlainStream<Result>;

/** TypeScript 7 infers no event from a generator in a union with its promise, but does from this. */
type PlainStream<Result> = Result extends AsyncIterable<infer Event> ? AsyncIterable<Event> : never;

type SchemasBy<Name extends PropertyKey> = Record<Name, StandardSchema>;

type Omissible<Schemas> = {
  [Name in keyof Schemas]: undefined extends OutputOf<Schemas[Name]> ? Name : never;
}[keyof Schemas];

/** The conditional type makes an editor show the keys, and keeps `Args` from being inferred here. */
type ValidArgs<Args, Schemas> = Omit<Args, keyof Schemas> & {
  [Name in Exclude<keyof Schemas, Omissible<Schemas>>]: OutputOf<Schemas[Name]>;
} & {
  [Name in Omissible<Schemas>]?: Exclude<OutputOf<Schemas[Name]>, undefined>;
} extends infer Members
  ? { [Name in keyof Members]: Members[Name] }
  : never;

type Resolve<Parent, Args, Context, Info, Result> = (
  parent: Parent,
  args: Args,
  context: Context,
  info: Info,
) => Result;

type Invalid<Parent, Args, Context, Info, Refusal> = (
  issues: ValidationIssue[],
  call: { parent: Parent; args: Args; context: Context; info: Info },
) => Refusal;

/**
 * Runs a Standard Schema on each named argument, and gives their outputs to `resolve`. All issues
 * are thrown as one `BAD_USER_INPUT` error. Does not compile if a schema lacks a key of its input.
 */
export function validated<
  Parent,
  Args,
  Context,
  Info,
  Schemas extends SchemasBy<keyof Schemas>,
  Result,
>(
  schemas: Fitting<Schemas, Args>,
  resolve: Resolve<Parent, ValidArgs<Args, Schemas>, Context, Info, Result>,
): ValidatedResolver<Parent, Args, Context, Info, Result>;
/** With `invalid`, issues are not thrown: what it makes of them is the field's value. */
export function validated<
  Parent,
  Args,
  Context,
  Info,
  Schemas extends SchemasBy<keyof Schemas>,
  Result,
  Refusal,
>(
  schemas: Fitting<Schemas, Args>,
  resolve: Resolve<Parent, ValidArgs<Args, Schemas>, Context, Info, Result>,
  options: { readonly invalid: Invalid<Parent, Args, Context, Info, Refusal> },
): ValidatedResolver<Parent, Args, Context, Info, Result | Refusal>;
export function validated(
  schemas: object,
  resolve: Resolve<unknown, never, unknown, unknown, unknown>,
  options?: { readonly invalid: Invalid<unknown, unknown, unknown, unknown, unknown> },
): unknown {
  const named = Object.entries(schemas as SchemasBy<string>);
  for (const [name, schema] of named) assertStandard(name, schema);
  const check = shareChecks((args) => checkArguments(named, args));
  const invalid = options?.invalid ?? refuse;

  return (parent: unknown, args: Arguments, context: unknown, info?: GraphQLResolveInfo) =>
    andThen(check(args, info), (checked) => {
      const { args: outputs, issues } = checked as Checked;
      return issues.length === 0
        ? resolve(parent, outputs as never, context, info)
        : invalid([...issues], { parent, args, context, info });
    });
}

/** A cycle of imports can leave a schema undefined, which would otherwise show only in a request. */
function assertStandard(name: string, schema: Partial<StandardSchema> | undefined): void {
  if (typeof schema?.['~standard']?.validate === 'function') return;
  throw new TypeError(`validated needs a Standard Schema for "${name}", and was not given one.`);
}

function refuse(issues: ValidationIssue[]): never {
  const { path, message } = issues[0] as ValidationIssue;
  const others = issues.length > 1 ? ` (and ${issues.length - 1} more)` : '';
  throw new GraphQLError(`${path.join('.')}: ${message}${others}`, {
    extensions: { code: 'BAD_USER_INPUT', issues },
  });
}

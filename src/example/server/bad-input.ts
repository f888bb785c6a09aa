import { messages } from '@electric-sql/pglite';
import {
  getOperationAST,
  getVariableValues,
  GraphQLError,
  isValueNode,
  Kind,
  visit,
  type ExecutionArgs,
} from 'graphql';
import { maskError, type Plugin } from 'graphql-yoga';

/** PostgreSQL's text holds no NUL, and UTF-8 has no way to write half of a surrogate pair. */
const UNSTORABLE = /[\0\p{Surrogate}]/u;

/** The codes with which PostgreSQL refuses a value. */
const REFUSED_VALUES = new Map([
  ['22003', 'A number, or a total, is out of range.'],
  ['22P02', 'A value is malformed.'],
  ['54000', 'A value is too large.'],
]);

/**
 * Leaves out the cause, since Yoga masks an error whose cause is a scalar's `TypeError`.
 * With `spec`, a client that accepts only `application/json` gets status 200.
 */
export function badInput(
  { message, nodes }: GraphQLError,
  { spec } = { spec: true },
): GraphQLError {
  const extensions = { code: 'BAD_USER_INPUT', http: { status: 400, spec } };
  return new GraphQLError(message, { nodes: nodes ?? null, extensions });
}

/** What is wrong with an operation's variables and strings, and with a WebSocket's token. */
export function inputErrors(args: ExecutionArgs, connectionParams: unknown): GraphQLError[] {
  const { schema, document, operationName, variableValues } = args;
  const definitions = getOperationAST(document, operationName)?.variableDefinitions ?? [];
  const { errors } = getVariableValues(schema, definitions, variableValues ?? {}, {
    maxErrors: 50,
  });
  if (errors) return errors.map((error) => badInput(error, { spec: false }));

  // A queue, because the client chooses how deep these go.
  const values: unknown[] = [variableValues, connectionParams];
  visit(document, { StringValue: ({ value }) => void values.push(value) });
  for (const value of values) {
    if (typeof value === 'string' && UNSTORABLE.test(value))
      return [badInput(new GraphQLError('A string cannot hold NUL or a lone surrogate.'))];
    if (typeof value === 'object' && value)
      for (const inner of Object.values(value)) values.push(inner);
  }
  return [];
}

/** Gives a bad literal the code that the same value gets in a variable. */
export const badLiterals: Plugin = {
  onValidate:
    () =>
    ({ result, setResult }) =>
      setResult(result.map((error: unknown) => (isAboutLiteral(error) ? badInput(error) : error))),
};

function isAboutLiteral(error: unknown): error is GraphQLError {
  const node = error instanceof GraphQLError ? error.nodes?.[0] : undefined;
  return node !== undefined && isValueNode(node) && node.kind !== Kind.VARIABLE;
}

/** Masks each unexpected error, but for a value that only the database found to be bad. */
export function maskUnlessBadInput(error: unknown, message: string): Error {
  if (error instanceof GraphQLError && error.originalError instanceof messages.DatabaseError) {
    const reason = REFUSED_VALUES.get(error.originalError.code ?? '');
    const { nodes = null, path } = error;
    if (reason)
      return new GraphQLError(reason, { nodes, path, extensions: { code: 'BAD_USER_INPUT' } });
  }
  return maskError(error, message, false);
}

import type { ValidationIssue } from 'genever';
import { GraphQLError } from 'graphql';
import type { FieldError } from './generated.js';

/** The outcome of a mutation whose input the user may have got wrong. */
export type Result<T> = { value: T; errors: null } | { value: null; errors: FieldError[] };

export function ok<T>(value: T): Result<T> {
  return { value, errors: null };
}

export function invalid(...errors: FieldError[]): Result<never> {
  return { value: null, errors };
}

/** What `validated` found, as data for a form. */
export function fromIssues(issues: ValidationIssue[]): Result<never> {
  return invalid(...issues.map(({ path, message }) => ({ field: path.join('.'), message })));
}

/** An error that the client is meant to see. The server masks all others. */
export function refusal(code: string, message: string): GraphQLError {
  return new GraphQLError(message, { extensions: { code } });
}

/** For a row that a foreign key or `returning` guarantees. */
export function certain<T>(row: T | undefined): T {
  if (row === undefined) throw new Error('A row that must exist is missing.');
  return row;
}

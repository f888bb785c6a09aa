import {
  getNullableType,
  getOperationAST,
  GraphQLError,
  isIntrospectionType,
  isListType,
  type ExecutionArgs,
} from 'graphql';
import { getComplexity, type ComplexityEstimatorArgs } from 'graphql-query-complexity';
import { MAX_PAGE_SIZE } from '../pages.js';
import { refusal } from '../result.js';
import { badInput } from './bad-input.js';

/** The length that a list with no page size is taken to have. */
const LIST_SIZE = 10;

/** The operations of a batch have one request, and so share its limit. */
const spent = new WeakMap<object, number>();

/** Not a validation rule, since those see no variables, and a page size can be one. */
export function costErrors(args: ExecutionArgs, request: object, limit: number): GraphQLError[] {
  const { schema, document, operationName, variableValues } = args;
  const operation = getOperationAST(document, operationName);
  if (!operation) return [];
  const tooCostly = [refusal('QUERY_TOO_COSTLY', `A request can cost at most ${limit}.`)];
  try {
    const cost = getComplexity({
      schema,
      query: document,
      ...(operation.name && { operationName: operation.name.value }),
      variables: variableValues ?? {},
      estimators: [(field) => 1 + itemsOf(field) * field.childComplexity],
    });
    const total = (spent.get(request) ?? 0) + cost;
    if (total > limit) return tooCostly;
    spent.set(request, total);
    return [];
  } catch (error) {
    if (!(error instanceof GraphQLError)) throw error;
    // It points at a bad argument, or gives up on fragments that expand to 10,000 selections.
    return error.nodes ? [badInput(error)] : tooCostly;
  }
}

function itemsOf({ type, field, args: { first } }: ComplexityEstimatorArgs): number {
  // The resolver refuses a size that is out of range. Here it must not lower the total.
  if (typeof first === 'number') return Math.min(Math.max(first, 1), MAX_PAGE_SIZE);
  if (field.name === 'edges' || isIntrospectionType(type)) return 1;
  return isListType(getNullableType(field.type)) ? LIST_SIZE : 1;
}

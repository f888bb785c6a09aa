import DataLoader from 'dataloader';
import type { GraphQLResolveInfo } from 'graphql';
import { ensure } from '../../common/objects.js';
import type { $Result } from '../types/results.js';
import { sameArguments } from './same-arguments.js';

interface Call {
  readonly parent: unknown;
  readonly info: GraphQLResolveInfo;
}

/** The calls of one request to one field with equal arguments, until they are dispatched. */
interface Group {
  readonly args: unknown;
  readonly context: unknown;
  readonly info: GraphQLResolveInfo;
  readonly loader: DataLoader<Call, unknown>;
}

/**
 * Turns a function over many parents into a field's resolver. The function gives one result per
 * parent, in order. An `Error` in place of a result fails the field of that parent alone.
 */
export function batch<Parent, Args, Context, Info extends GraphQLResolveInfo, Value>(
  resolveAll: (
    parents: readonly Parent[],
    args: Args,
    context: Context,
    info: Info,
  ) => $Result<readonly $Result<Value | Error>[]>,
): (parent: Parent, args: Args, context: Context, info: Info) => Promise<Value> {
  // A server may reuse a context or a parsed query, but each execution coerces its own variables.
  const groupsByRequest = new Map<object, Set<Group>>();

  function startGroup(args: Args, context: Context, info: Info): Group {
    async function run(calls: readonly Call[]): Promise<readonly unknown[]> {
      const groups = groupsByRequest.get(info.variableValues);
      if (groups?.delete(group) && groups.size === 0) groupsByRequest.delete(info.variableValues);
      const parents = calls.map((call) => call.parent as Parent);
      const results: unknown = await resolveAll(
        parents,
        args,
        context,
        joinSelections(calls) as Info,
      );
      if (Array.isArray(results) && results.length === calls.length) return results as unknown[];
      const given = Array.isArray(results) ? `${results.length} results` : 'no array';
      throw new Error(
        `The batch function of ${info.parentType.name}.${info.fieldName} gave ${given} for ` +
          `${calls.length} parents. It must give one result per parent, in order.`,
      );
    }
    const group = { args, context, info, loader: new DataLoader(run, { cache: false }) };
    ensure(groupsByRequest, info.variableValues, () => new Set()).add(group);
    return group;
  }

  return (parent, args, context, info) => {
    const groups = groupsByRequest.get(info.variableValues);
    const group =
      (groups && findGroup(groups, args, context, info)) ?? startGroup(args, context, info);
    return group.loader.load({ parent, info }) as Promise<Value>;
  };
}

function findGroup(
  groups: ReadonlySet<Group>,
  args: unknown,
  context: unknown,
  info: GraphQLResolveInfo,
): Group | undefined {
  for (const group of groups) {
    if (
      group.context === context &&
      group.info.fieldName === info.fieldName &&
      group.info.parentType === info.parentType &&
      sameArguments(group.args, args, group.info.fieldNodes[0] === info.fieldNodes[0])
    ) {
      return group;
    }
  }
  return undefined;
}

/** One batch can serve several places in a query, and `lookAhead` must see what each selects. */
function joinSelections(calls: readonly Call[]): GraphQLResolveInfo {
  const { info } = calls[0] as Call;
  if (calls.every((call) => call.info.fieldNodes === info.fieldNodes)) return info;
  return { ...info, fieldNodes: [...new Set(calls.flatMap((call) => call.info.fieldNodes))] };
}

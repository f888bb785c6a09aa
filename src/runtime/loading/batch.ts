import DataLoader from 'dataloader';
import type { GraphQLResolveInfo } from 'graphql';
import { ensure, isPlainObject } from '../../common/objects.js';
import type { $Result } from '../types/results.js';
import { Fingerprints } from './fingerprints.js';
import { noteDispatch } from './split-batches.js';

/** What `batch` gives. A unit test may leave out `info`. */
export interface BatchResolver<Parent, Args, Context, Info, Value> {
  (parent: Parent, args: Args, context: Context): Promise<Value>;
  // An optional parameter would make a generic wrapper infer `Info | undefined`.
  // eslint-disable-next-line @typescript-eslint/unified-signatures
  (parent: Parent, args: Args, context: Context, info: Info): Promise<Value>;
}

/** The key of `info` that names the interface from which a resolver is inherited. */
export const WRITTEN_ON = /* @__PURE__ */ Symbol.for('genever.writtenOn');

interface Call {
  readonly parent: unknown;
  readonly args: unknown;
  readonly context: unknown;
  readonly info: (GraphQLResolveInfo & { readonly [WRITTEN_ON]?: string }) | undefined;
}

/** Gathers calls that are the same but for their parents. */
type Group = DataLoader<Call, unknown>;

/** The groups of one request that are not yet dispatched. */
interface Waiting {
  readonly fingerprints: Fingerprints;
  readonly groups: Map<string, Group>;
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
): BatchResolver<Parent, Args, Context, Info, Value> {
  const byRequest = new Map<unknown, Waiting>();
  let latest: { readonly call: Call; readonly group: Group } | undefined;

  async function run(calls: readonly Call[]): Promise<readonly unknown[]> {
    const { args, context, info } = calls[0] as Call;
    const parents = calls.map(({ parent }) => parent as Parent);
    const joined = (info && joinSelections(info, calls)) as Info;
    const results: unknown = await resolveAll(parents, args as Args, context as Context, joined);
    if (Array.isArray(results) && results.length === calls.length) return results as unknown[];
    const field = info?.parentType ? ` of ${info.parentType.name}.${info.fieldName}` : '';
    const given = Array.isArray(results) ? `${results.length} results` : 'no array';
    throw new Error(
      `The batch function${field} gave ${given} for ${calls.length} parents. ` +
        `It must give one result per parent, in order.`,
    );
  }

  function groupOf(call: Call): Group {
    // A server may reuse a context or a parsed query, but each execution coerces its own variables.
    const request = call.info?.variableValues;
    const { fingerprints, groups } = ensure(byRequest, request, () => ({
      fingerprints: new Fingerprints(),
      groups: new Map<string, Group>(),
    }));
    const asked = fingerprintOf(call, fingerprints);
    const fingerprint = `${asked} ${fingerprints.ofContext(call.context)}`;
    const dispatch = (calls: readonly Call[]): Promise<readonly unknown[]> => {
      latest = undefined;
      groups.delete(fingerprint);
      if (groups.size === 0) byRequest.delete(request);
      noteDispatch(call.context, fingerprints, asked);
      return run(calls);
    };
    return ensure(groups, fingerprint, () => new DataLoader(dispatch, { cache: false }));
  }

  return (parent: Parent, args: Args, context: Context, info?: Info) => {
    const call = { parent, args, context, info };
    if (!latest || !repeats(call, latest.call)) latest = { call, group: groupOf(call) };
    return latest.group.load(call) as Promise<Value>;
  };
}

/** What a call asks for, whatever its context. */
function fingerprintOf({ args, info }: Call, fingerprints: Fingerprints): string {
  return [
    // The events of a subscription share their variables, and differ in their root.
    fingerprints.ofIdentity(info?.rootValue),
    fingerprints.ofIdentity(info?.[WRITTEN_ON] ?? info?.parentType),
    info?.fieldName,
    // A unit test's `info` may lack anything.
    fingerprints.ofArguments(args, info?.fieldNodes?.[0]),
  ].join(' ');
}

/** Most calls are the one before with another parent, and need no fingerprint. */
function repeats(call: Call, before: Call): boolean {
  return (
    call.context === before.context &&
    call.info?.variableValues === before.info?.variableValues &&
    call.info?.rootValue === before.info?.rootValue &&
    call.info?.parentType === before.info?.parentType &&
    call.info?.fieldName === before.info?.fieldName &&
    hasSameEntries(call.args, before.args)
  );
}

function hasSameEntries(a: unknown, b: unknown): boolean {
  if (!isPlainObject(a) || !isPlainObject(b)) return false;
  const [left, right] = [a, b] as [Record<string, unknown>, Record<string, unknown>];
  const keys = Object.keys(left);
  const others = Object.keys(right);
  return (
    keys.length === others.length &&
    keys.every((key, index) => key === others[index] && Object.is(left[key], right[key]))
  );
}

/** One batch can serve several places in a query, and `lookAhead` must see what each selects. */
function joinSelections(info: GraphQLResolveInfo, calls: readonly Call[]): GraphQLResolveInfo {
  if (calls.every((call) => call.info?.fieldNodes === info.fieldNodes)) return info;
  const places = new Set(calls.map((call) => call.info?.fieldNodes ?? []));
  return { ...info, fieldNodes: [...new Set([...places].flat())] };
}

import type { GraphQLResolveInfo } from 'graphql';
import { Fingerprints } from '../loading/fingerprints.js';
import type { Arguments, Checked, Checking } from './check-arguments.js';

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

// Computes values on demand, however long the chain of values that they depend on.

interface Computation {
  isRunning: boolean;
  run(): void;
  giveUp(): void;
}

const MAX_DEPTH = 120;
const MAX_DEFERRALS = 4;
const deferrals = new WeakMap<object, number>();
/** A real join meets a few unknowns. Code that passes them round in cycles can meet millions. */
const MAX_UNKNOWNS = 50_000;
let depth = 0;
let unknownCount = 0;

/** Gives up the outermost computation once it has handled too many unknowns, as it would for want of stack. */
export function countUnknowns(count: number): void {
  unknownCount += count;
  if (depth > 0 && unknownCount > MAX_UNKNOWNS) throw new RangeError('Too much is unknown.');
}

/** Unwinds the stack, so that a computation can start from an empty one. */
class Deferral extends Error {
  readonly computation: Computation;

  constructor(computation: Computation) {
    super();
    this.computation = computation;
  }
}

/**
 * Computes once. `fallback` answers for a computation that needs its own result, or more stack than
 * there is. One with an `identity` is put off when the stack is deep, and its callers start again.
 */
export function lazy<T>(
  compute: () => T,
  fallback: (isCycle: boolean) => T,
  identity?: object,
): () => T {
  let done: { result: T } | undefined;
  const computation: Computation = {
    isRunning: false,
    run() {
      computation.isRunning = true;
      depth++;
      try {
        done = { result: compute() };
      } finally {
        computation.isRunning = false;
        depth--;
      }
    },
    giveUp() {
      done = { result: fallback(false) };
    },
  };
  return () => {
    if (!done && !computation.isRunning) {
      if (depth === 0) runFromEmptyStack(computation);
      else if (depth > MAX_DEPTH && identity && mayDefer(identity)) throw new Deferral(computation);
      else computation.run();
    }
    return done ? done.result : fallback(true);
  };
}

/** Callers that start again may make the same computation anew, which must not go on for ever. */
function mayDefer(identity: object): boolean {
  const count = deferrals.get(identity) ?? 0;
  deferrals.set(identity, count + 1);
  return count < MAX_DEFERRALS;
}

function runFromEmptyStack(first: Computation): void {
  const waiting = [first];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    try {
      unknownCount = 0;
      next.run();
    } catch (error) {
      if (error instanceof Deferral) {
        next.isRunning = true;
        waiting.push(next, error.computation);
      } else if (error instanceof RangeError) next.giveUp();
      else throw error;
    }
  }
}

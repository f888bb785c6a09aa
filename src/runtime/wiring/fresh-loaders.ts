import { isObject, isThenable } from '../../common/objects.js';
import { wrapResolve } from '../helpers/field-functions.js';
import { freshness, openSubscription } from '../loading/freshness.js';
import type { FieldFunction, FieldMap } from '../types/resolver-map.js';

type Stream = AsyncIterableIterator<unknown>;

/** Tells loaders of each mutation, or of each subscription and its events. */
export function withFreshLoaders(fields: FieldMap, operation: 'mutation' | 'subscription'): void {
  for (const [name, field] of Object.entries(fields)) {
    if (name.startsWith('__')) continue;
    if (operation === 'mutation') wrapResolve(fields, name, asWrite);
    else if (typeof field === 'object' && field.subscribe) {
      fields[name] = { ...field, subscribe: asSubscription(field.subscribe) };
    }
  }
}

/** A mutation must see what the one before it wrote, and its payload what it wrote itself. */
function asWrite(resolve: FieldFunction): FieldFunction {
  return (parent, args, context, info) => {
    freshness().resets++;
    try {
      return countedOnceSettled(resolve(parent, args, context, info));
    } finally {
      countWrite();
    }
  };
}

/** graphql completes each item of a list as it settles, so each is a write of its own. */
function countedOnceSettled(result: unknown): unknown {
  if (isThenable(result))
    return Promise.resolve(result).finally(countWrite).then(countedOnceSettled);
  return Array.isArray(result) && result.some(isThenable) ? result.map(countedOnceSettled) : result;
}

function countWrite(): void {
  freshness().writes++;
}

function asSubscription(subscribe: FieldFunction<Stream>): FieldFunction<Stream> {
  return (parent, args, context, info) => {
    const close = openSubscription(context);
    const fail = (error: unknown): never => {
      close();
      throw error;
    };
    try {
      const stream: unknown = subscribe(parent, args, context, info);
      const watch = (settled: unknown): unknown => watched(settled, close);
      return (
        isThenable(stream) ? Promise.resolve(stream).then(watch).catch(fail) : watch(stream)
      ) as Stream;
    } catch (error) {
      return fail(error);
    }
  };
}

/** Not a generator, which could not be closed while it waits for an event. */
function watched(stream: unknown, close: () => void): unknown {
  if (!isObject(stream) || !(Symbol.asyncIterator in stream)) {
    close();
    return stream;
  }
  const source = (stream as AsyncIterable<unknown>)[Symbol.asyncIterator]();

  async function step(
    take: () => Promise<IteratorResult<unknown>>,
  ): Promise<IteratorResult<unknown>> {
    let result: IteratorResult<unknown> | undefined;
    try {
      return (result = await take());
    } finally {
      freshness().resets++;
      if (!result || result.done) close();
    }
  }

  const iterator: Stream = {
    [Symbol.asyncIterator]: () => iterator,
    next: () => step(() => source.next()),
    async return(value?: unknown) {
      // A generator that waits for an event answers only when one comes, which may be never.
      close();
      return (await source.return?.(value)) ?? { done: true, value };
    },
    throw: (error: Error) => step(() => source.throw?.(error) ?? Promise.reject(error)),
  };
  return iterator;
}

import { isObject, isThenable } from '../../common/objects.js';
import { OpenSubscription } from '../loading/freshness/subscriptions.js';
import type { FieldFunction } from '../types/resolver-map.js';

type Stream = AsyncIterableIterator<unknown>;

/** Tells loaders when a subscription opens, gives an event and closes. */
export function watchStream(subscribe: FieldFunction<Stream>): FieldFunction<Stream> {
  return (parent, args, context, info) => {
    const subscription = new OpenSubscription(context);
    const fail = (error: unknown): never => {
      subscription.close();
      throw error;
    };
    try {
      const stream: unknown = subscribe(parent, args, context, info);
      const watch = (settled: unknown): unknown => watched(settled, subscription);
      return (
        isThenable(stream) ? Promise.resolve(stream).then(watch).catch(fail) : watch(stream)
      ) as Stream;
    } catch (error) {
      return fail(error);
    }
  };
}

/** Not a generator, which could not be closed while it waits for an event. */
function watched(stream: unknown, subscription: OpenSubscription): unknown {
  if (!isObject(stream) || !(Symbol.asyncIterator in stream)) {
    subscription.close();
    return stream;
  }
  const source = (stream as AsyncIterable<unknown>)[Symbol.asyncIterator]();

  async function step(
    take: () => Promise<IteratorResult<unknown>>,
  ): Promise<IteratorResult<unknown>> {
    let result: IteratorResult<unknown> | undefined;
    subscription.startReading();
    try {
      return (result = await take());
    } finally {
      subscription.noteEvent();
      if (!result || result.done) subscription.close();
    }
  }

  const iterator: Stream = {
    [Symbol.asyncIterator]: () => iterator,
    next: () => step(() => source.next()),
    async return(value?: unknown) {
      // A generator that waits for an event answers only when one comes, which may be never.
      subscription.close();
      return (await source.return?.(value)) ?? { done: true, value };
    },
    throw: (error: Error) => step(() => source.throw?.(error) ?? Promise.reject(error)),
  };
  return iterator;
}

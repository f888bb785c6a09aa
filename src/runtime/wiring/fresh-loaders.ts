// The two passes that tell loaders which request a context serves, and when that request writes.
import { defaultFieldResolver, type GraphQLResolveInfo } from 'graphql';
import { isObject, isThenable } from '../../common/objects.js';
import { wrapResolve } from '../helpers/field-functions.js';
import { noteWrite, placeContext } from '../loading/freshness/placements.js';
import type { FieldFunction, FieldMap } from '../types/resolver-map.js';
import { fieldsOf, type Draft } from '../helpers/draft.js';
import { OpenSubscription } from '../loading/freshness/subscriptions.js';

/** This comes inside directives, so that a `result` hook sees what the resolver wrote. */
export function reportWrites({ outline: { mutation }, map }: Draft): void {
  if (!mutation) return;
  const fields = fieldsOf(map, mutation);
  for (const name of Object.keys(fields)) {
    if (!name.startsWith('__')) wrapResolve(fields, name, asWrite);
  }
}

/** This comes outside directives, so that it sees the context as the server gave it. */
export function placeContexts({ types, map }: Draft): void {
  for (const typeName of Object.keys(map)) {
    const kind = types.get(typeName)?.kind;
    if (kind !== 'object' && kind !== 'interface' && kind !== 'union') continue;
    const fields = map[typeName] as FieldMap;
    for (const name of Object.keys(fields)) {
      const field = fields[name];
      if (field === defaultFieldResolver) continue;
      if (typeof field === 'function') {
        fields[name] = name.startsWith('__') ? placingTypeResolver(field) : placing(field);
      } else if (field) {
        fields[name] = {
          ...field,
          ...(field.resolve && { resolve: placing(field.resolve) }),
          ...(field.subscribe && { subscribe: watchStream(field.subscribe) }),
        };
      }
    }
  }
}

function placing(resolve: FieldFunction): FieldFunction {
  // The audit knows a schema of ours by this name.
  return function resolveInPlacedContext(parent, args, context, info) {
    placeContext(context, info);
    return resolve(parent, args, context, info);
  };
}

/** `__resolveReference` and its like take no arguments, so their context comes second. */
function placingTypeResolver(resolve: FieldFunction): FieldFunction {
  return (value, context, info, abstractType) => {
    placeContext(context, info as GraphQLResolveInfo);
    return resolve(value, context, info, abstractType);
  };
}

/** A mutation must see what the one before it wrote, and its payload what it wrote itself. */
function asWrite(resolve: FieldFunction): FieldFunction {
  return (parent, args, context, info) => {
    const written = (): void => noteWrite(context, info, 'writtenAt');
    noteWrite(context, info, 'resetAt');
    try {
      return onceSettled(resolve(parent, args, context, info), written);
    } finally {
      // Also for an async resolver: the row that it loads first is usually the one that it changes.
      written();
    }
  };
}

/** graphql completes each item of a list as it settles, so each is a write of its own. */
function onceSettled(result: unknown, written: () => void): unknown {
  const watch = (value: unknown): unknown => onceSettled(value, written);
  if (isThenable(result)) return Promise.resolve(result).finally(written).then(watch);
  return Array.isArray(result) && result.some(isThenable) ? result.map(watch) : result;
}

type Stream = AsyncIterableIterator<unknown>;

/** Tells loaders when a subscription opens, gives an event and closes. */
function watchStream(subscribe: FieldFunction<Stream>): FieldFunction<Stream> {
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

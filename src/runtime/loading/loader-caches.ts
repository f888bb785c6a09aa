import { ensure, isThenable } from '../../common/objects.js';
import { wrapResolve } from '../helpers/field-functions.js';
import type { FieldFunction, FieldMap } from '../types/resolver-map.js';

export interface LoaderCache {
  forgetAll(): void;
  /** Forgets what was loaded, and keeps what was primed. */
  forgetLoaded(): void;
}

const cachesByContext = /* @__PURE__ */ new WeakMap<object, LoaderCache[]>();

export function registerCache(context: object, cache: LoaderCache): void {
  ensure(cachesByContext, context, () => []).push(cache);
}

/** Empties loaders' caches around each mutation, or before each event of a subscription. */
export function withFreshLoaders(fields: FieldMap, operation: 'mutation' | 'subscription'): void {
  for (const name of Object.keys(fields)) {
    if (name.startsWith('__')) continue;
    if (operation === 'mutation') wrapResolve(fields, name, forgetAfter);
    wrapResolve(fields, name, forgetBefore);
  }
}

function cachesOf(context: unknown): readonly LoaderCache[] {
  return cachesByContext.get(context as object) ?? [];
}

function forgetBefore(resolve: FieldFunction): FieldFunction {
  return (parent, args, context, info) => {
    for (const cache of cachesOf(context)) cache.forgetAll();
    return resolve(parent, args, context, info);
  };
}

/** A mutation often loads a row and then changes it. Its payload must not see the old one. */
function forgetAfter(resolve: FieldFunction): FieldFunction {
  return (parent, args, context, info) => {
    const forget = (): void => {
      for (const cache of cachesOf(context)) cache.forgetLoaded();
    };
    const result = resolve(parent, args, context, info);
    if (isThenable(result)) return Promise.resolve(result).finally(forget);
    forget();
    return result;
  };
}

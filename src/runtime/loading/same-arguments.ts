import { isObject, isPlainObject } from '../../common/objects.js';

/**
 * Whether two sets of coerced arguments are equal. A scalar may parse to an instance that hides
 * its state; two of those are equal only if they were written in the `samePlace` of the query.
 */
export function sameArguments(a: unknown, b: unknown, samePlace: boolean): boolean {
  if (Object.is(a, b)) return true;
  if (!isObject(a) || !isObject(b)) return false;
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, i) => sameArguments(item, b[i], samePlace));
  }
  if (isPlainObject(a) && isPlainObject(b)) {
    // This runs for each parent of a batch, so it allocates nothing.
    for (const key in a) {
      if (!Object.hasOwn(b, key) || !sameArguments(a[key], b[key], samePlace)) return false;
    }
    for (const key in b) if (!Object.hasOwn(a, key)) return false;
    return true;
  }
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  return typeof a.toJSON === 'function' ? JSON.stringify(a) === JSON.stringify(b) : samePlace;
}

import { isThenable } from '../../common/objects.js';

/** Maps items side by side, and gives a promise only if one of them does. */
export function mapAll<Item>(
  items: readonly Item[],
  convert: (item: Item, index: number) => unknown,
): unknown[] | Promise<unknown[]> {
  const results: unknown[] = [];
  try {
    items.forEach((item, index) => results.push(convert(item, index)));
  } catch (error) {
    // Nothing else will await the promises here, and an unhandled rejection ends the process.
    void Promise.allSettled([...results, ...items.filter((item) => item instanceof Promise)]);
    throw error;
  }
  return results.some(isThenable) ? Promise.all(results) : results;
}

// A guard that ends batching is reported once, and only when it does.
import { afterEach, beforeEach, expect, test, vi, type MockInstance } from 'vitest';
import { batch, loader } from '../../../src/runtime/index.js';
import { withGuards } from '../../../src/runtime/wiring/directives/guards.js';

class Store {
  constructor(readonly tenant: number) {}
}
class Opaque {
  #tenant = 0;
  next = () => ++this.#tenant;
}

let warn: MockInstance;
beforeEach(() => {
  warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
});
afterEach(() => warn.mockRestore());

const kinds = {
  batch: (count: () => void) => batch((ids) => (count(), ids)),
  loader(count: () => void) {
    const { load } = loader(
      (ids: readonly number[]) => (count(), new Map(ids.map((id) => [id, id]))),
    );
    return (id: number, _: unknown, context: object) => load(context, id);
  },
};

let directives = 0;
function field(kind: keyof typeof kinds, ...guards: ((id: number) => object)[]) {
  const count = vi.fn();
  const uses = guards.map((give) => ({
    name: `tenant${directives++}`,
    givesContext: true,
    args: {},
    guard: (_: unknown, { parent }: { parent: unknown }) => give(parent as number),
  }));
  const resolve = withGuards(kinds[kind](count) as never, uses);
  const ask = (ids: number[], context = {}) =>
    Promise.all(ids.map((id) => resolve(id, {}, context, undefined as never)));
  return { ask, count, name: uses[0].name };
}

const opaque = [new Opaque(), new Opaque()];

for (const kind of ['batch', 'loader'] as const) {
  test.each([
    ['an instance', [() => ({ store: new Store(1) })]],
    ['an instance for each tenant', [(id: number) => ({ store: new Store(id % 2) })]],
    ['a closure', [() => ({ store: { find: () => 1 } })]],
    ['an instance, before another guard', [() => ({ store: new Store(1) }), () => ({ user: {} })]],
  ])(`${kind}: %s is reported once`, async (_, guards) => {
    const { ask, count, name } = field(kind, ...guards);
    expect(await ask([1, 2, 3, 4])).toEqual([1, 2, 3, 4]);
    await ask([1, 2, 3, 4]);
    expect(count).toHaveBeenCalledTimes(8);
    expect(warn.mock.calls).toEqual([[expect.stringContaining(`@${name} gives a new \`store\``)]]);
  });

  test.each([
    ['equal data', () => ({ user: { id: 1 } }), 1],
    ['stores that differ', (id: number) => ({ store: new Store(id) }), 4],
    ['stores that are kept', (id: number) => ({ store: opaque[id % 2] }), 2],
  ])(`${kind}: nothing is said of %s`, async (_, guard, calls) => {
    const { ask, count } = field(kind, guard);
    await ask([1, 2, 3, 4]);
    expect([count.mock.calls.length, warn.mock.calls]).toEqual([calls, []]);
  });

  test(`${kind}: nothing is said of calls that could not have been one`, async () => {
    const { ask } = field(kind, () => ({ store: new Store(1) }));
    await Promise.all([ask([1]), ask([2])]);
    const context = {};
    await ask([1], context);
    await ask([2], context);
    expect(warn).not.toHaveBeenCalled();
  });
}

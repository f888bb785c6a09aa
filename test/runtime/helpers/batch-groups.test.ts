import { batch } from 'genever';
import { parse } from 'graphql';
import { expect, test } from 'vitest';

class Sealed {
  readonly #text: string;
  constructor(text: string) {
    this.#text = text;
  }
  reveal() {
    return this.#text;
  }
  toJSON() {
    return 'sealed';
  }
}

const [here, there, bare] = parse('{ a: f(x: 1) b: f(x: 2) f }').definitions[0].selectionSet
  .selections;

/** Whether two calls of one request reach the batch function together. */
async function merges(...calls: { x?: unknown; context?: unknown; node?: object }[]) {
  const sizes = batch((parents) => parents.map(() => parents.length));
  const [variableValues, shared] = [{}, {}];
  const [size] = await Promise.all(
    calls.map(({ x, context = shared, node = here }) =>
      sizes({}, { x }, context, { variableValues, fieldName: 'f', fieldNodes: [node] }),
    ),
  );
  return size === 2;
}

const cyclic = () => {
  const value = { self: {} };
  return (value.self = value);
};

test.each([
  ['equal data', { a: [1, { b: null }] }, { a: [1, { b: null }] }, true],
  ['equal dates', new Date(5), new Date(5), true],
  ['NaN', [NaN], [NaN], true],
  ['keys in another order', { a: 1, b: 2 }, { b: 2, a: 1 }, false],
  ['a number and its text', 1, '1', false],
  ['the two zeros', 0, -0, false],
  ['an absent key and undefined', {}, { a: undefined }, false],
  ['a list and an object', [], {}, false],
  ['text that looks like structure', ['a,b'], ['a', 'b'], false],
  ['other dates', new Date(5), new Date(6), false],
  ['instances with equal JSON', new Sealed('a'), new Sealed('b'), false],
  ['maps', new Map([[1, 2]]), new Map([[1, 3]]), false],
  ['values that hold themselves', cyclic(), cyclic(), false],
])('arguments from two places: %s', async (_, a, b, expected) => {
  expect(await merges({ x: a }, { x: b, node: there })).toBe(expected);
});

test('instances merge if they were parsed from one literal, and not if a wrapper made them', async () => {
  expect(await merges({ x: new Sealed('a') }, { x: new Sealed('a') })).toBe(true);
  const made = ['a', 'b'].map((text) => ({ x: new Sealed(text), node: bare }));
  expect(await merges(...made)).toBe(false);
});

const base = { db: {} };
const deriving = (parent: object) => Object.assign(Object.create(parent), { user: 'ann' });

test.each([
  ['copies', { ...base, user: 'ann' }, { ...base, user: 'ann' }, true],
  ['heirs of one context', deriving(base), deriving(base), true],
  ['heirs of two', deriving(base), deriving({ db: {} }), false],
  ['two users', { ...base, user: 'ann' }, { ...base, user: 'bob' }, false],
  ['values that only look alike', { db: {} }, { db: {} }, false],
  ['instances', new Sealed('ann'), new Sealed('bob'), false],
])('contexts: %s', async (_, a, b, expected) => {
  expect(await merges({ context: a }, { context: b })).toBe(expected);
});

test('a unit test needs no info', async () => {
  const doubled = batch((parents: readonly number[]) => parents.map((n) => 2 * n));
  expect(await Promise.all([doubled(1, {}, {}), doubled(2, {}, {})])).toEqual([2, 4]);
});

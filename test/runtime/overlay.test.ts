import { describe, expect, test } from 'vitest';
import { liveOverlay, overlay } from '../../src/runtime/helpers/overlay.js';

class Account {
  #cents = 5;
  id = 1;
  get cents() {
    return this.#cents;
  }
  set cents(cents) {
    this.#cents = cents;
  }
  doubled() {
    return this.#cents * 2;
  }
}

const objects: Record<string, () => object> = {
  'plain data': () => ({ id: 1, extra: 'old' }),
  'frozen data': () => Object.freeze({ id: 1, extra: 'old' }),
  'an object with no prototype': () => Object.assign(Object.create(null), { id: 1 }),
  'an object that inherits its data': () => Object.create({ id: 1 }),
  'an object with a hidden key': () => Object.defineProperty({}, 'id', { value: 1 }),
  'an object with a getter': () => ({
    get id() {
      return 1;
    },
  }),
  'an instance': () => new Account(),
  'a frozen instance': () => Object.freeze(Object.assign(new Account(), { extra: 'old' })),
  'a map': () => Object.assign(new Map(), { id: 1 }),
  'an overlay': () => overlay(new Account(), { below: true }),
};

describe.each([overlay, liveOverlay])('%o', (lay) => {
  test.each(Object.entries(objects))('keeps the class and keys of %s', (_, create) => {
    const object = create();
    const before = Object.getOwnPropertyDescriptors(object);
    const result = lay(object, { extra: 'new' });
    const expected = { ...object, extra: 'new' };
    expect([Reflect.get(result, 'id'), 'id' in result, 'extra' in result]).toEqual([1, true, true]);
    expect(Object.getPrototypeOf(result)).toBe(Object.getPrototypeOf(object));
    expect(result.constructor).toBe(object.constructor);
    expect(Object.entries(result)).toEqual(Object.entries(expected));
    expect(JSON.stringify(result)).toBe(JSON.stringify(expected));
    result.extra = 'newer';
    Object.defineProperty(result, 'mark', { value: true });
    expect(result.extra).toBe('newer');
    expect(Object.getOwnPropertyDescriptors(object)).toEqual(before);
  });
});

test('getters, setters and methods run on the object, through any number of overlays', () => {
  const account = new Account();
  const result = overlay(overlay(account, { a: 1 }), { b: 2 });
  result.cents = 7;
  expect([account.cents, result.cents, result.doubled(), result.a]).toEqual([7, 7, 14, 1]);

  const literal = {
    self() {
      return this;
    },
  };
  expect(overlay(literal, {}).self()).toBe(literal);
});

test('built-in objects keep working', () => {
  const map = overlay(new Map([['a', 1]]), { extra: true });
  expect([map.size, map.get('a'), [...map]]).toEqual([1, 1, [['a', 1]]]);
  expect(JSON.stringify(overlay(new Date(0), {}))).toBe('"1970-01-01T00:00:00.000Z"');
  const list = overlay(Object.freeze([1, 2]), { extra: true });
  expect([JSON.stringify(list), Object.keys(list)]).toEqual(['[1,2]', ['0', '1', 'extra']]);
});

test('classes and clients stay themselves, and two overlays hold the same values', () => {
  const context = { Account, db: Object.assign(() => 1, { raw: () => 2 }), log: () => 3 };
  const [a, b] = [overlay(context, { user: 1 }), overlay(context, { user: 1 })];
  expect([a.Account === Account, a.db === context.db, a.log === b.log]).toEqual([true, true, true]);
  expect(a.hasOwnProperty).toBe(Object.prototype.hasOwnProperty);
});

test('plain data gives plain data, and a live overlay follows its object', () => {
  const row = { id: 1 };
  expect(structuredClone(overlay(row, { extra: 2 }))).toEqual({ id: 1, extra: 2 });
  const live = liveOverlay(row, { extra: 2 });
  live.id++;
  row.id++;
  expect([row, live.id]).toEqual([{ id: 3 }, 3]);
});

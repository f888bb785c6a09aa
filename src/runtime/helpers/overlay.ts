import { ensure } from '../../common/objects.js';

/** An object of type `Base`, with `Laid` in place of its properties of the same names. */
type Overlaid<Base, Laid> = [keyof Base & keyof Laid] extends [never]
  ? Base & Laid
  : Omit<Base, keyof Laid> & Laid;

/**
 * Lays `properties` over a user's object, which is not changed. Plain data is copied, so a write to
 * the result stays there. Anything else gets a `liveOverlay`, as a copy would lose what it can do.
 */
export function overlay<Base extends object, Laid extends object>(
  object: Base,
  properties: Laid,
): Overlaid<Base, Laid> {
  if (!isPlainData(object)) return liveOverlay(object, properties);
  const copy: object = Object.getPrototypeOf(object)
    ? { ...object, ...properties }
    : { __proto__: null, ...object, ...properties };
  return copy as Overlaid<Base, Laid>;
}

/**
 * An overlay that is never a copy. Other properties are read from the object and written to it.
 * Its getters, setters and methods run on the object itself, so they do not see `properties`.
 */
export function liveOverlay<Base extends object, Laid extends object>(
  object: Base,
  properties: Laid,
): Overlaid<Base, Laid> {
  // A proxy may not contradict a frozen target, so the object cannot be the target.
  const layers: Layers = { object, laid: { ...properties } };
  const view: object = new Proxy(Array.isArray(object) ? Object.assign([], layers) : layers, TRAPS);
  objectsByView.set(view, object);
  return view as Overlaid<Base, Laid>;
}

function isPlainData(object: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(object);
  if (prototype !== Object.prototype && prototype !== null) return false;
  if (objectsByView.has(object)) return false;
  for (const key of Reflect.ownKeys(object)) {
    const property = Reflect.getOwnPropertyDescriptor(object, key);
    if (!property?.enumerable || !('value' in property) || isMethod(property.value)) return false;
  }
  return true;
}

interface Layers {
  readonly object: object;
  readonly laid: object;
}

type Method = (...args: unknown[]) => unknown;

const objectsByView = new WeakMap<object, object>();
const redirectedMethods = new WeakMap<Method, Method>();

function holderOf({ object, laid }: Layers, key: PropertyKey): object {
  return Object.hasOwn(laid, key) ? laid : object;
}

const TRAPS: ProxyHandler<Layers> = {
  get({ object, laid }, key): unknown {
    if (Object.hasOwn(laid, key)) return Reflect.get(laid, key);
    const value: unknown = Reflect.get(object, key);
    if (typeof value !== 'function' || key === 'constructor') return value;
    // `hasOwnProperty` and its like must answer for the view.
    if (value === Reflect.get(Object.prototype, key)) return value;
    return isMethod(value) || !Object.hasOwn(object, key) ? redirect(value as Method) : value;
  },
  set: (layers, key, value) => Reflect.set(holderOf(layers, key), key, value),
  deleteProperty: (layers, key) => Reflect.deleteProperty(holderOf(layers, key), key),
  // Libraries mark the values that pass through them in this way.
  defineProperty: ({ laid }, key, property) => Reflect.defineProperty(laid, key, property),
  has: (layers, key) => key in holderOf(layers, key),
  ownKeys: ({ object, laid }) => [
    ...new Set([...Reflect.ownKeys(object), ...Reflect.ownKeys(laid)]),
  ],
  getOwnPropertyDescriptor(layers, key) {
    const holder = holderOf(layers, key);
    const property = Reflect.getOwnPropertyDescriptor(holder, key);
    if (!property) return undefined;
    if (key === 'length' && Array.isArray(layers)) return { ...property, writable: true };
    if (property.get) property.get = property.get.bind(holder);
    if (property.set) property.set = property.set.bind(holder);
    return { ...property, configurable: true };
  },
  getPrototypeOf: ({ object }) => Reflect.getPrototypeOf(object),
  setPrototypeOf: () => false,
  preventExtensions: () => false,
};

/** A class, or a function with members such as a database client, is a value like any other. */
function isMethod(value: unknown): boolean {
  if (typeof value !== 'function' || Object.keys(value).length > 0) return false;
  return Reflect.getOwnPropertyDescriptor(value, 'prototype')?.writable !== false;
}

/** Private fields need the real `this`. Unlike `bind`, this gives every view the same function. */
function redirect(method: Method): Method {
  return ensure(redirectedMethods, method, () => new Proxy(method, CALL_ON_OBJECT));
}

const CALL_ON_OBJECT: ProxyHandler<Method> = {
  apply: (method, self: object, args: unknown[]) =>
    Reflect.apply(method, objectsByView.get(self) ?? self, args),
};

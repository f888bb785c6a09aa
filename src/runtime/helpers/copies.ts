import { isObject } from '../../common/objects.js';

/**
 * Graphql's input objects have no prototype, which query builders trip over. This gives them the
 * ordinary one at every depth. All else keeps its identity: a scalar's instance, an enum's value.
 */
export function withPrototypes(value: unknown, ancestors?: Set<object>): unknown {
  if (!isObject(value) || ancestors?.has(value)) return value;
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype !== null && prototype !== Object.prototype && prototype !== Array.prototype) {
    return value;
  }
  const path = (ancestors ?? new Set()).add(value);
  const replaced: [string, unknown][] = [];
  for (const [key, inner] of Object.entries(value)) {
    const ordinary = withPrototypes(inner, path);
    if (!Object.is(ordinary, inner)) replaced.push([key, ordinary]);
  }
  path.delete(value);
  if (prototype !== null && replaced.length === 0) return value;
  const replacements = Object.fromEntries(replaced);
  return Array.isArray(value)
    ? Object.assign([...value], replacements)
    : { ...value, ...replacements };
}

/** A copy of `row`, of its class, that holds `changes`. Throws where a copy would only seem to. */
export function copyWith(row: object, changes: object, inputName: string): object {
  const refuse = (reason: string): never => {
    throw new TypeError(
      `${inputName}.apply cannot copy this row: ${reason}. Give ${inputName}.changes(input) to ` +
        "the row's own way to update, such as its set() or Object.assign.",
    );
  };
  if ([Map, Set, Date, Array].some((builtIn) => row instanceof builtIn)) {
    refuse('a copy would lack its contents');
  }
  for (const key of Object.keys(changes)) {
    if (!isData(row, key))
      refuse(`"${key}" is kept by a getter or setter, which a copy would bypass`);
  }
  const copy = { ...row, ...changes };
  // A spread leaves out the keys that are not enumerable, which the row's methods may need.
  for (const key of Reflect.ownKeys(row)) {
    const property = Object.hasOwn(copy, key)
      ? undefined
      : Reflect.getOwnPropertyDescriptor(row, key);
    if (property) Object.defineProperty(copy, key, property);
  }
  return Object.setPrototypeOf(copy, Reflect.getPrototypeOf(row)) as object;
}

/** Whether a plain property on a copy can take the place of `row[key]`. */
function isData(row: object, key: string): boolean {
  for (let holder: object | null = row; holder; holder = Reflect.getPrototypeOf(holder)) {
    const property = Reflect.getOwnPropertyDescriptor(holder, key);
    if (!property) continue;
    if ('value' in property || holder === Object.prototype) return true;
    // A literal's computed value is copied as data. With a setter, its true place is elsewhere.
    return holder === row && !property.set && Reflect.getPrototypeOf(row) === Object.prototype;
  }
  // A proxy may serve a key that it does not describe.
  return Reflect.get(row, key) === undefined;
}

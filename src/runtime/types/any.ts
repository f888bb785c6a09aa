/**
 * A type that does not resolve is an `any` too, and outside a wrapper it would turn the whole result
 * into one. Brackets would cost more: where tuples differ, the compiler lists their array methods.
 *
 * @example
 * IsAny<any>; // true
 * IsAny<unknown>; // false
 * IsAny<never>; // false
 */
export type IsAny<Value> = { is: 0 } extends { is: 1 & Value } ? true : false;

// What an expression is known to be, without running it.
import type * as t from '@babel/types';
import type { Span } from '../../diagnostics/report.js';
import type { Access } from '../resolver-index.js';
import { lazy } from './lazy.js';
import type { LexicalScope } from './scope.js';

export type Value = Kinds & {
  /** Whether a generated resolver type is declared over it. */
  readonly isTyped?: boolean;
  /** Whether it is the result of a call that was not followed, and so may be no object at all. */
  readonly isGuess?: boolean;
};

type Kinds =
  | { readonly kind: 'object'; readonly shape: () => Shape }
  | { readonly kind: 'list'; readonly items: readonly Value[] }
  | { readonly kind: 'either' | 'merged'; readonly values: readonly Value[] }
  | { readonly kind: 'function'; readonly node: t.Function; readonly scope: LexicalScope }
  | { readonly kind: 'class'; readonly node: t.Class; readonly scope: LexicalScope }
  | { readonly kind: 'literal'; readonly value: string | number; readonly keyOf?: ShapeEntry }
  | { readonly kind: 'nothing' }
  | { readonly kind: 'boolean'; readonly isTrue: boolean }
  /** With `isKey`, it is one of the gap's keys, and not the object that has them. */
  | { readonly kind: 'opaque'; readonly gap: UnknownKeys; readonly isKey?: boolean };

/** The keys of an object. A key has several entries where objects are merged, or are alternatives. */
export interface Shape {
  readonly entries: ReadonlyMap<string, readonly ShapeEntry[]>;
  /** Those that a later key of a spread has replaced. */
  readonly replaced: readonly ShapeEntry[];
  readonly gaps: readonly UnknownKeys[];
}

export interface ShapeEntry {
  readonly key: string;
  readonly at: Span;
  readonly value: () => Value;
  /** The value as it is written. */
  readonly node?: t.Node | undefined;
  readonly access?: Access | undefined;
  readonly isTyped?: boolean;
  /** Whether it may be absent when the server runs. */
  readonly isConditional?: boolean;
  /** Whether it may be there for another purpose, as a class's helper is. */
  readonly isIncidental?: boolean;
  /** Whether the code shows that it is meant to override another, or to be overridden. */
  readonly isDeliberate?: boolean;
  /** Whether it was taken out, as opposed to replaced. */
  readonly isRemoved?: boolean;
}

/** Code whose keys are unknown. */
export interface UnknownKeys {
  readonly at: Span;
  readonly reason: string;
  /** Whether it can only pass on what is written elsewhere in the project. Otherwise it could make a resolver. */
  readonly isJoin?: boolean;
  readonly isParameter?: boolean;
  /** The keys that were read from it, starting with the name of a package's export. */
  readonly path?: readonly string[] | undefined;
  /** What each of its keys holds. */
  readonly value?: (() => Value) | undefined;
  /** What its keys look like, or its text if it is one. */
  readonly pattern?: RegExp | undefined;
  /** An object that it is some part of. */
  readonly within?: Value | undefined;
  /** The installed package that it comes from. */
  readonly packageName?: string | undefined;
  /** Keys that it cannot give, because later ones replace them. */
  readonly except?: ReadonlySet<string> | undefined;
}

export const NOTHING: Value = { kind: 'nothing' };

export const UNKNOWN = 'This value is known only when the server runs.';

/** Stands for the package of a name that nothing declares, such as `Object`. */
export const GLOBAL = 'globalThis';

export function literal(value: string | number): Value {
  return { kind: 'literal', value };
}

export function listOf(items: readonly Value[]): Value {
  return { kind: 'list', items };
}

export function objectWith(shape: Shape): Value {
  return { kind: 'object', shape: () => shape };
}

export function spanOf(node: t.Node, { module }: LexicalScope): Span {
  return { source: module.source, start: node.start ?? 0, end: node.end ?? 0 };
}

export function opaque(
  node: t.Node,
  scope: LexicalScope,
  reason: string,
  more?: Partial<UnknownKeys>,
): Value {
  return { kind: 'opaque', gap: { at: spanOf(node, scope), reason, ...more } };
}

/** A value that is written somewhere in the project, though it is unknown which. */
export function passedOn(node: t.Node, scope: LexicalScope, reason: string): Value {
  return opaque(node, scope, reason, { isJoin: true });
}

export function either(values: readonly Value[]): Value {
  return values.length > 1 ? { kind: 'either', values } : (values[0] ?? NOTHING);
}

export function merged(values: readonly Value[]): Value {
  return values.length > 1 ? { kind: 'merged', values } : (values[0] ?? NOTHING);
}

export function typed(value: Value): Value {
  return value.isTyped ? value : { ...value, isTyped: true };
}

/** Each thing that a value may be. */
export function alternativesOf(value: Value): Value[] {
  if (value.kind !== 'either') return [value];
  const found: Value[] = [];
  const seen = new Set<Value>();
  const visit = (one: Value, isTyped: boolean | undefined): void => {
    if (seen.has(one)) return;
    seen.add(one);
    if (one.kind !== 'either') found.push(isTyped ? typed(one) : one);
    else for (const inner of one.values) visit(inner, isTyped ?? one.isTyped);
  };
  visit(value, undefined);
  return found;
}

/** For a value that cannot depend on itself. */
export function once(compute: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= compute());
}

function gapFor(node: t.Node, scope: LexicalScope, isCycle: boolean): UnknownKeys {
  const reason = isCycle ? 'This value depends on itself.' : 'This value is nested too deeply.';
  return { at: spanOf(node, scope), reason, isJoin: isCycle };
}

export function lazyValue(node: t.Node, scope: LexicalScope, compute: () => Value): () => Value {
  const fallback = (isCycle: boolean): Value => ({
    kind: 'opaque',
    gap: gapFor(node, scope, isCycle),
  });
  return lazy(compute, fallback, scope.parent ? undefined : node);
}

export function lazyObject(node: t.Node, scope: LexicalScope, compute: () => Shape): Value {
  const fallback = (isCycle: boolean): Shape => ({
    entries: new Map(),
    replaced: [],
    gaps: [gapFor(node, scope, isCycle)],
  });
  return { kind: 'object', shape: lazy(compute, fallback, scope.parent ? undefined : node) };
}

// What an expression is known to be, without running it.
import type * as t from '@babel/types';
import type { Span } from '../../diagnostics/report.js';
import type { Access } from '../resolver-index.js';
import type { LexicalScope } from './scope.js';

export type Value = Kinds & {
  /** Whether a generated resolver type is declared over it. */
  readonly isTyped?: boolean;
};

type Kinds =
  | { readonly kind: 'object'; readonly shape: () => Shape }
  | { readonly kind: 'list'; readonly items: readonly Value[] }
  | { readonly kind: 'either' | 'merged'; readonly values: readonly Value[] }
  | { readonly kind: 'function'; readonly node: t.Function; readonly scope: LexicalScope }
  | { readonly kind: 'class'; readonly node: t.Class; readonly scope: LexicalScope }
  | { readonly kind: 'literal'; readonly value: string | number; readonly keyOf?: ShapeEntry }
  | { readonly kind: 'nothing' }
  | { readonly kind: 'opaque'; readonly gap: UnknownKeys };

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
}

/** Code whose keys are unknown. */
export interface UnknownKeys {
  readonly at: Span;
  readonly reason: string;
  readonly isParameter?: boolean;
  /** The installed package that it comes from. */
  readonly packageName?: string | undefined;
  /** Keys that it cannot give, because later ones replace them. */
  readonly except?: ReadonlySet<string>;
}

export const NOTHING: Value = { kind: 'nothing' };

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
  return value.values.flatMap((one) => alternativesOf(value.isTyped ? typed(one) : one));
}

/** Computes once. `inCycle` answers for a computation that needs its own result. */
function lazy<T>(compute: () => T, inCycle: () => T): () => T {
  let isRunning = false;
  let done: { result: T } | undefined;
  return () => {
    if (done) return done.result;
    if (isRunning) return inCycle();
    isRunning = true;
    done = { result: compute() };
    return done.result;
  };
}

const CYCLE = 'This value depends on itself.';

export function lazyValue(node: t.Node, scope: LexicalScope, compute: () => Value): () => Value {
  return lazy(compute, () => opaque(node, scope, CYCLE));
}

export function lazyObject(node: t.Node, scope: LexicalScope, compute: () => Shape): Value {
  const inCycle = (): Shape => ({
    entries: new Map(),
    replaced: [],
    gaps: [{ at: spanOf(node, scope), reason: CYCLE }],
  });
  return { kind: 'object', shape: lazy(compute, inCycle) };
}

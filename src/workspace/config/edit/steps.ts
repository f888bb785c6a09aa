// The few kinds of edit that every change is made of, and what each does to a config's value.
import { entriesOf, own, type Entries } from '../../../common/objects.js';

/** An item of a list goes by its index. */
export type Keys = readonly string[];

/** Whatever holds the last key of `path` exists already. */
export type Step = { readonly path: Keys } & (
  | { readonly kind: 'set'; readonly value: unknown }
  | { readonly kind: 'replace'; readonly value: Entries; readonly keeps: readonly string[] }
  | { readonly kind: 'copy'; readonly from: Keys }
  | { readonly kind: 'rename'; readonly to: string }
  | { readonly kind: 'remove' }
);

export function valueAt(root: unknown, path: Keys): unknown {
  return path.reduce((value, key) => own(entriesOf(value), key), root);
}

/** Copies what lies on the path, so that nothing which shares a part of it is changed. */
export function afterStep(root: unknown, step: Step): unknown {
  function rebuild(parent: unknown, [key = '', ...rest]: Keys): unknown {
    const entries = Object.entries(entriesOf(parent));
    const index = entries.findIndex(([name]) => name === key);
    const value = entries[index]?.[1];
    const changed = rest.length > 0 ? [[key, rebuild(value, rest)] as const] : last(key, value);
    const all = [...entries] as (readonly [string, unknown])[];
    all.splice(index < 0 ? all.length : index, 1, ...changed);
    return Array.isArray(parent) ? all.map(([, item]) => item) : Object.fromEntries(all);
  }

  function last(key: string, value: unknown): (readonly [string, unknown])[] {
    if (step.kind === 'remove') return [];
    if (step.kind === 'rename') return [[step.to, value]];
    if (step.kind === 'replace') {
      const kept = step.keeps.map((name) => [name, valueAt(value, [name])] as const);
      return [[key, { ...Object.fromEntries(kept), ...step.value }]];
    }
    return [[key, step.kind === 'set' ? step.value : valueAt(root, step.from)]];
  }
  return rebuild(root, step.path);
}

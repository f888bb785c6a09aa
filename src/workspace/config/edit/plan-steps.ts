// Decides where in a config a change belongs. It knows the value alone, and no syntax.
import { isDeepStrictEqual } from 'node:util';
import { entriesOf, isObject, type Entries } from '../../../common/objects.js';
import { PLUGIN } from '../outputs.js';
import { afterStep, valueAt, type Keys, type Step } from './steps.js';

export interface OutputChange {
  /** The key of `generates`. */
  readonly output: string;
  /**
   * Puts genever/plugin in the place of `typescript` and `typescript-resolvers` (also spelt with
   * `@graphql-codegen/`), keeping the options that they had as their own, and the other plugins in order.
   */
  readonly switchesPlugin: boolean;
  /**
   * Options of genever's plugin on this output, by path, such as ['loose'] or ['scalars', 'Date'].
   * The value is JSON data; undefined removes the option.
   */
  readonly options: readonly { readonly path: readonly string[]; readonly value: unknown }[];
  /** For the server preset: the whole entry gives way to this key and JSON value, but for `KEPT_KEYS`. */
  readonly replacement?: { readonly output: string; readonly entry: Entries } | undefined;
}

/** Where a plugin is listed. */
interface Listed {
  readonly name: string;
  readonly item: Keys;
  /** The key that holds its own options. A bare name has none. */
  readonly options: Keys | undefined;
}

/** What an entry says of itself, whichever plugin or preset writes it. */
export const KEPT_KEYS: readonly string[] = ['schema', 'hooks'];

const REPLACED = /^(@graphql-codegen\/)?typescript(-resolvers)?$/;

export class Plan {
  readonly steps: Step[] = [];
  /** The config after the steps. */
  value: Entries;

  constructor(value: Entries, changes: readonly OutputChange[]) {
    this.value = value;
    for (const { output, switchesPlugin, options, replacement } of changes) {
      if (!this.#at(['generates', output])) continue;
      const key = replacement?.output ?? output;
      const entry = ['generates', key];
      if (key !== output) this.#add({ kind: 'rename', path: ['generates', output], to: key });
      if (replacement) this.#replace(entry, replacement.entry);
      if (switchesPlugin) this.#switchPlugin(entry);
      for (const { path, value } of options) {
        if (value === undefined) this.#removeOption(entry, path);
        else this.#setOption(entry, path, value);
      }
    }
  }

  #replace(path: Keys, value: Entries): void {
    const keeps = KEPT_KEYS.filter((key) => this.#at([...path, key]));
    this.#add({ kind: 'replace', path, value, keeps });
  }

  #switchPlugin(entry: Keys): void {
    const listed = this.#plugins(entry);
    const replaced = listed.filter(({ name }) => REPLACED.test(name));
    const optionsOf = ({ options }: Listed): string[] =>
      options ? Object.keys(entriesOf(this.#at(options))) : [];
    // Where both have an option, that of the resolvers holds.
    const givers = replaced
      .filter((one) => optionsOf(one).length > 0)
      .sort((a, b) => Number(b.name.endsWith('resolvers')) - Number(a.name.endsWith('resolvers')));
    const kept = listed.find(({ name }) => name === PLUGIN) ?? givers[0] ?? replaced[0];
    if (!kept) return;
    if (!kept.options) this.#set(kept.item, PLUGIN);
    else if (kept.name !== PLUGIN) this.#add({ kind: 'rename', path: kept.options, to: PLUGIN });

    for (const giver of givers.filter((one) => one !== kept)) {
      for (const name of optionsOf(giver)) {
        const path = [...this.#openOwnOptions(entry), name];
        if (this.#at(path) === undefined) this.#copy([...(giver.options ?? []), name], path);
      }
    }
    for (const { item } of replaced.filter((one) => one !== kept).reverse())
      this.#add({ kind: 'remove', path: item });
  }

  #setOption(entry: Keys, path: Keys, value: unknown): void {
    const [holder] = this.#layersWith(entry, path);
    if (holder && isDeepStrictEqual(this.#at([...holder, ...path]), value)) return;
    this.#set([...this.#layerToEdit(entry, path), ...path], value);
  }

  #removeOption(entry: Keys, path: Keys): void {
    const holders = this.#layersWith(entry, path);
    const [holder] = holders;
    if (!holder || this.#at([...holder, ...path]) === undefined) return;
    if (path.length > 1) {
      this.#add({ kind: 'remove', path: [...this.#layerToEdit(entry, path), ...path] });
    } else if (holders.some((layer) => this.#isShared(layer))) {
      this.#set([...this.#layerToEdit(entry, path), ...path], undefined);
    } else {
      for (const layer of holders) this.#add({ kind: 'remove', path: [...layer, ...path] });
    }
  }

  /** The layers of options that have the first key of a path. The first of them hides the others. */
  #layersWith(entry: Keys, [name = '']: Keys): Keys[] {
    const layers = [this.#ours(entry)?.options, [...entry, 'config'], ['config']];
    return layers
      .filter((layer) => !!layer)
      .filter((layer) => Object.hasOwn(entriesOf(this.#at(layer)), name));
  }

  #layerToEdit(entry: Keys, path: Keys): Keys {
    const [holder] = this.#layersWith(entry, path);
    if (holder && !this.#isShared(holder)) return holder;
    const layer = isRecord(this.#at(entry)) ? [...entry, 'config'] : this.#openOwnOptions(entry);
    // Layers are not merged below their first level, so the rest of the option must come along.
    const [name = ''] = path;
    if (holder && path.length > 1) this.#copy([...holder, name], [...layer, name]);
    return layer;
  }

  #isShared([first]: Keys): boolean {
    return first === 'config' && Object.keys(entriesOf(this.value.generates)).length > 1;
  }

  /** Gives our plugin a place for options of its own. */
  #openOwnOptions(entry: Keys): Keys {
    const list = this.#pluginList(entry);
    if (typeof this.#at(list) === 'string') this.#set(list, [this.#at(list)]);
    const ours = this.#ours(entry);
    if (ours && !ours.options) this.#set(ours.item, { [PLUGIN]: {} });
    const options = this.#ours(entry)?.options;
    if (options) return options;
    this.#set(entry, { plugins: this.#at(list) });
    return [...entry, 'config'];
  }

  #ours(entry: Keys): Listed | undefined {
    return this.#plugins(entry).find(({ name }) => name === PLUGIN);
  }

  #pluginList(entry: Keys): Keys {
    return isRecord(this.#at(entry)) ? [...entry, 'plugins'] : entry;
  }

  #plugins(entry: Keys): Listed[] {
    const list = this.#pluginList(entry);
    const plugins = this.#at(list);
    if (typeof plugins === 'string') return [{ name: plugins, item: list, options: undefined }];
    return Object.entries(entriesOf(plugins)).map(([key, value]) => {
      const item = [...list, key];
      if (isRecord(plugins)) return { name: key, item, options: item };
      if (typeof value === 'string') return { name: value, item, options: undefined };
      const [name = ''] = Object.keys(entriesOf(value));
      return { name, item, options: [...item, name] };
    });
  }

  #copy(from: Keys, path: Keys): void {
    const parent = path.slice(0, -1);
    if (!isObject(this.#at(parent))) this.#set(parent, {});
    this.#add({ kind: 'copy', from, path });
  }

  #set(path: Keys, value: unknown): void {
    const parent = path.slice(0, -1);
    if (!isObject(this.#at(parent))) return this.#set(parent, { [path.at(-1) ?? '']: value });
    const before = this.#at(path);
    if (value !== undefined && isDeepStrictEqual(before, value)) return;
    // A list that only loses items keeps its layout, and its comments stay with their items.
    const lost = Array.isArray(before) && Array.isArray(value) && itemsLost(before, value);
    if (!lost) return this.#add({ kind: 'set', path, value });
    for (const index of lost.reverse()) this.#add({ kind: 'remove', path: [...path, index] });
  }

  #add(step: Step): void {
    this.steps.push(step);
    this.value = entriesOf(afterStep(this.value, step));
  }

  #at(path: Keys): unknown {
    return valueAt(this.value, path);
  }
}

/** The indexes to take out of one list to get the other, if that is all it takes. */
function itemsLost(before: unknown[], after: unknown[]): string[] | undefined {
  const kept = before.filter((item) => after.includes(item));
  if (after.length === 0 || !isDeepStrictEqual(kept, after)) return undefined;
  return before.flatMap((item, index) => (after.includes(item) ? [] : String(index)));
}

function isRecord(value: unknown): boolean {
  return isObject(value) && !Array.isArray(value);
}

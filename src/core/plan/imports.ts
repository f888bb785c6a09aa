import {
  PLACEHOLDER,
  replaceReferences,
  type ImportSpec,
  type TypeSpec,
} from '../options/type-spec.js';
import { compareText } from '../../diagnostics/report.js';
import { ensure } from '../../common/objects.js';
import type { Names } from './names.js';
import type { Rules } from '../model/rules.js';

/** Globals that configs use, and that a schema could also have as the name of a type. */
const GLOBALS = new Set(
  `Array ArrayBuffer AsyncIterable Awaited BigInt Blob Boolean Buffer Date Error Exclude Extract File
  Function Headers Iterable JSON Map NonNullable Number Object Omit Parameters Partial Pick Promise
  PromiseLike Readonly ReadonlyArray ReadableStream Record RegExp Request Required Response ReturnType
  Set String Symbol Uint8Array URL`.split(/\s+/),
);

/** Whether a model is built from its type's shape, as `Partial<{T}>` is. */
export function refersToShape({ expression, imported }: TypeSpec, typeName: string): boolean {
  const isShape = (name: string): boolean =>
    name === PLACEHOLDER || (name === typeName && name !== imported?.local);
  return replaceReferences(expression, (name) => (isShape(name) ? '' : name)) !== expression;
}

/** The names in a type that it does not import and that are not known to be globals. */
export function unboundNames({ expression, imported }: TypeSpec): string[] {
  const found: string[] = [];
  replaceReferences(expression, (name) => {
    if (name !== imported?.local && !GLOBALS.has(name)) found.push(name);
    return name;
  });
  return found;
}

interface Imported {
  readonly exported: string;
  readonly local: string;
  /** Whether the import is needed at run time. */
  isValue: boolean;
}

export interface ImportPlan {
  readonly module: string;
  readonly names: readonly Readonly<Imported>[];
}

/** Gives each import of the config a local name that hides nothing, and lists them. */
export class Imports {
  readonly #byModule = new Map<string, Map<string, Imported>>();
  readonly #rules: Rules;
  readonly #names: Names;

  constructor(rules: Rules, names: Names) {
    this.#rules = rules;
    this.#names = names;
  }

  get modules(): ImportPlan[] {
    return [...this.#byModule]
      .map(([module, imports]) => ({
        module,
        names: [...imports.values()].sort((a, b) => compareText(a.local, b.local)),
      }))
      .sort((a, b) => compareText(a.module, b.module));
  }

  /** In a config, the name of a scalar or of a global never means the generated type. */
  meansGlobal(name: string): boolean {
    if (GLOBALS.has(name))
      return !!this.#rules.schema.graphql.getType(name) || this.#names.isTaken(name);
    return this.#rules.isCustomScalar(name) && this.#names.of(name) === name;
  }

  /** Returns the local name. */
  add(
    { module, exported, local }: ImportSpec,
    { isValue = false, suffix = '' }: { isValue?: boolean; suffix?: string },
  ): string {
    const imports = ensure(
      this.#byModule,
      this.#withExtension(module),
      () => new Map<string, Imported>(),
    );
    const wanted = local === exported ? local + suffix : local;
    const entry = ensure(imports, `${exported} ${wanted}`, () => {
      let name = wanted;
      // An import must not hide a global that another type in the config means.
      for (let n = 1; GLOBALS.has(name) || name.startsWith('$') || !this.#names.take(name); n++) {
        name = `${wanted.replace(/^\$+/, '_')}$${n}`;
      }
      return { exported, local: name, isValue: false };
    });
    entry.isValue ||= isValue && !this.#rules.typesOnly;
    return entry.local;
  }

  #withExtension(module: string): string {
    const { folderImports, importExtension } = this.#rules.settings;
    if (folderImports.has(module)) return `${module.replace(/\/$/, '')}/index${importExtension}`;
    const isBare = /^\.\.?\//.test(module) && !/\.([cm]?[jt]sx?|json)$/.test(module);
    return isBare ? module + importExtension : module;
  }
}

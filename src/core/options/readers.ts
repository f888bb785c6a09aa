import { messageOf, type ConfigPath, type Report } from '../../diagnostics/report.js';
import { didYouMean, listOf, type Suggestion } from '../../diagnostics/suggest.js';
import { isObject, own } from '../../common/objects.js';
import { parseTypeSpec, type TypeSpec } from './type-spec.js';

/** A module that the config names. With no `exported`, the schema decides what is taken from it. */
export interface ConfigImport {
  readonly module: string;
  readonly exported?: string;
  readonly configPath: ConfigPath;
}

/** One value of the config. Each reader reports a wrong form, and gives undefined for it. */
export class ConfigValue {
  readonly raw: unknown;
  readonly path: ConfigPath;
  /** The imports that have been read so far, from anywhere in this config. */
  readonly imports: ConfigImport[];
  readonly #report: Report;

  constructor(raw: unknown, path: ConfigPath, report: Report, imports: ConfigImport[] = []) {
    // YAML gives null for a key with nothing after it.
    this.raw = raw ?? undefined;
    this.path = path;
    this.imports = imports;
    this.#report = report;
  }

  get isRecord(): boolean {
    return isObject(this.raw) && !Array.isArray(this.raw);
  }

  get keys(): string[] {
    return this.isRecord ? Object.keys(this.raw as object) : [];
  }

  at(key: string): ConfigValue {
    const raw = this.isRecord ? own(this.raw as Record<string, unknown>, key) : undefined;
    return new ConfigValue(raw, [...this.path, key], this.#report, this.imports);
  }

  /** Reports that the value should be `expected`. An absent value is no fault. */
  refuse(expected: string, fix?: string | Suggestion): undefined {
    if (this.raw === undefined) return;
    const message = `${this.path.join('.')} must be ${expected}, but it is ${describe(this.raw)}.`;
    this.#report.add('config-form', message, {
      configPath: this.path,
      fix,
      editAt: 'config value',
    });
  }

  boolean(): boolean | undefined {
    return typeof this.raw === 'boolean' ? this.raw : this.refuse('true or false');
  }

  /** Reports a value that is taken, though it cannot be what was meant. */
  warn(predicate: string, fix: string): void {
    const details = { configPath: this.path, fix, severity: 'warning' } as const;
    this.#report.add('config-form', `${this.path.join('.')} ${predicate}`, details);
  }

  /** A flag as `typescript-resolvers` reads it, for which any text but the empty one is true. */
  truth(): boolean | undefined {
    const { raw } = this;
    if (typeof raw !== 'string' && typeof raw !== 'number') return this.boolean();
    if (raw && !/^(true|1)$/.test(String(raw)))
      this.warn(
        `is ${describe(raw)}, which counts as true.`,
        'Write true or false, without quotes.',
      );
    return !!raw;
  }

  /** Text that goes into a generated name. */
  namePart(): string | undefined {
    return this.string('letters, digits, underscores or dollar signs', /^[\w$]*$/);
  }

  /** Wraps the user's function. Its first failure is reported, and the name stays as it was. */
  guarded(respell: (name: string) => string): (name: string) => string {
    let hasFailed = false;
    return (name) => {
      try {
        return respell(name);
      } catch (error) {
        const message = `${this.path.join('.')} failed on "${name}": ${messageOf(error)}`;
        const fix = 'Make the function give a name for any name.';
        if (!hasFailed) this.#report.add('config-form', message, { configPath: this.path, fix });
        hasFailed = true;
        return name;
      }
    };
  }

  string(expected = 'a string', form = /./s): string | undefined {
    return typeof this.raw === 'string' && form.test(this.raw) ? this.raw : this.refuse(expected);
  }

  oneOf<Value>(choices: Readonly<Record<string, Value>>): Value | undefined {
    const names = Object.keys(choices);
    const given = typeof this.raw === 'string' ? this.raw : '';
    return own(choices, given) ?? this.refuse(`one of ${listOf(names)}`, didYouMean(given, names));
  }

  type(): TypeSpec | undefined {
    const spec =
      typeof this.raw === 'string' ? parseTypeSpec(this.raw.replace(/;\s*$/, '')) : undefined;
    return (
      this.noteImport(spec) ??
      this.refuse('one type', "Write './module.js#Export', or a type such as 'string'.")
    );
  }

  /** An export that the output uses at run time, or a member of one. */
  value(): TypeSpec | undefined {
    const spec = typeof this.raw === 'string' ? parseTypeSpec(this.raw) : undefined;
    if (spec?.imported && /^[\p{ID_Continue}$.]+$/u.test(spec.expression)) {
      return this.noteImport(spec);
    }
    return this.refuse('an export', "Write './module.js#Export'.");
  }

  noteImport(spec: TypeSpec | undefined): TypeSpec | undefined {
    if (spec?.imported) this.imports.push({ ...spec.imported, configPath: this.path });
    return spec;
  }

  list<Item>(read: (item: ConfigValue) => Item | undefined, expected = 'a list'): Item[] {
    if (!Array.isArray(this.raw)) return this.refuse(expected) ?? [];
    return this.raw
      .map((item, index) =>
        read(new ConfigValue(item, [...this.path, String(index)], this.#report, this.imports)),
      )
      .filter((item) => item !== undefined);
  }

  map<Value>(read: (value: ConfigValue) => Value | undefined): Map<string, Value> {
    if (!this.isRecord) this.refuse('an object with an entry for each name');
    const entries = new Map<string, Value>();
    for (const key of this.keys) {
      const value = read(this.at(key));
      if (value !== undefined) entries.set(key, value);
    }
    return entries;
  }

  /** Whether the object has none but the given keys. */
  hasOnly(allowed: readonly string[]): boolean {
    const others = this.keys.filter((key) => !allowed.includes(key));
    for (const key of others) {
      this.#report.add('config-form', `${this.path.join('.')} cannot have "${key}" here.`, {
        configPath: [...this.path, key],
        fix: didYouMean(key, allowed) ?? `Use ${listOf(allowed)}.`,
      });
    }
    return others.length === 0;
  }
}

function describe(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (isObject(value)) return 'an object';
  if (typeof value === 'function') return 'a function';
  return typeof value === 'string' ? JSON.stringify(value) : String(value);
}

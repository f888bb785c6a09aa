import { PLACEHOLDER, replaceReferences, type TypeSpec } from '../src/core/options/type-spec.js';
import type { ImportPlan } from '../src/core/plan/imports.js';
import type { Plan } from '../src/core/plan/plan.js';
import { printSpecifiers } from './declarations.js';
import type { Expression } from './expressions.js';
import { literal } from './literals.js';

type RuntimeName = `$${string}`;

/**
 * Records what the output takes from the runtime. A template asks only for what it goes on to
 * emit, because one name more would be an unused import.
 */
export class RuntimeImports {
  /** Every output declares `$Resolver` with these, so templates write them without asking. */
  readonly #types = new Set(['$Info', '$NoArgs', '$Result']);
  readonly #values = new Set<string>();

  type(name: RuntimeName, ...typeArguments: string[]): string {
    this.#types.add(name);
    return typeArguments.length > 0 ? `${name}<${typeArguments.join(', ')}>` : name;
  }

  call(name: RuntimeName, ...args: string[]): string {
    this.#values.add(name);
    return `${name}(${args.join(', ')})`;
  }

  from(module: string): ImportPlan {
    const names = [...this.#values, ...this.#types]
      .sort()
      .map((name) => ({ exported: name, local: name, isValue: this.#values.has(name) }));
    return { module, names };
  }
}

/** Writes the types and values that the config names, and records the imports that they need. */
export class ConfiguredTypes {
  readonly #plan: Plan;

  constructor(plan: Plan) {
    this.#plan = plan;
  }

  type(spec: TypeSpec): string {
    return this.#write(spec, {});
  }

  value(spec: TypeSpec): string {
    return this.#write(spec, { isValue: true });
  }

  /** The config's types are free text, so their precedence has to be read from that text. */
  expression(spec: TypeSpec): Expression {
    const text = this.type(spec);
    if (/^[\w$]+$/.test(text)) return { text, form: 'name' };
    return { text, form: /[|&]/.test(spec.expression) ? 'compound' : 'primary' };
  }

  /** A model of the named type. It calls `shape` for each `{T}`, and for that type's own name. */
  model(spec: TypeSpec, typeName: string, shape: () => string): string {
    const suffix = this.#plan.rules.settings.mapperTypeSuffix;
    return this.#write(spec, { suffix }, typeName, shape);
  }

  #write(
    { expression, imported }: TypeSpec,
    use: { isValue?: boolean; suffix?: string },
    typeName?: string,
    shape = (): string => 'unknown',
  ): string {
    const { names, imports } = this.#plan;
    return replaceReferences(expression, (name) => {
      if (name === imported?.local) return imports.add(imported, use);
      if (name === PLACEHOLDER) return shape();
      if (names.isBorrowed(name)) return name;
      if (imports.meansGlobal(name)) return `globalThis.${name}`;
      return name === typeName ? shape() : names.declared(name);
    });
  }
}

export function printImport({ module, names }: ImportPlan): string[] {
  const specifiers = names.map(({ exported, local, isValue }) => ({
    name: exported,
    as: local,
    isValue,
  }));
  return printSpecifiers('import', specifiers, ` from ${literal(module)}`);
}

import type { Rules } from '../src/core/model/rules.js';
import type { Names } from '../src/core/plan/names.js';
import type { Plan } from '../src/core/plan/plan.js';
import { printAlias, printUnion, type AliasOptions, type TypeBody } from './declarations.js';
import { ConfiguredTypes, RuntimeImports } from './imports.js';
import { TypeWriter } from './type-writer.js';

/** What the audit asks about. An output for that is read by the compiler alone. */
export interface Focus {
  readonly fieldsByType: ReadonlyMap<string, ReadonlySet<string>>;
  /** Code that may name the output's declarations. */
  readonly users: readonly string[];
}

/** An output in the making. Each template reads the plan from it, and adds its declarations. */
export class Writer {
  readonly plan: Plan;
  readonly rules: Rules;
  readonly names: Names;
  readonly runtime: RuntimeImports = new RuntimeImports();
  readonly configured: ConfiguredTypes;
  readonly types: TypeWriter;
  readonly declarations: string[] = [];
  readonly focus: Focus | undefined;

  constructor(plan: Plan, focus?: Focus) {
    this.focus = focus;
    this.plan = plan;
    this.rules = plan.rules;
    this.names = plan.names;
    this.configured = new ConfiguredTypes(plan);
    this.types = new TypeWriter(plan, this.runtime);
  }

  declare(...declarations: string[]): void {
    this.declarations.push(...declarations);
  }

  alias(name: string, body: TypeBody, options: AliasOptions = {}): void {
    this.declarations.push(printAlias(name, body, this.#styled(options)));
  }

  union(name: string, members: readonly TypeBody[], options: AliasOptions = {}): void {
    this.declarations.push(printUnion(name, members, this.#styled(options)));
  }

  #styled(options: AliasOptions): AliasOptions {
    return this.focus ? { ...options, isBare: true } : options;
  }
}

import { dirname } from 'node:path';
import { getNamedType, isEnumType, type GraphQLObjectType } from 'graphql';
import { printOutput } from '../../../templates/output.js';
import type { Settings } from '../../core/options/settings.js';
import { Report } from '../../diagnostics/report.js';
import { literal, namesType, union } from '../../core/plan/literals.js';
import { planOutput, scopeOf } from '../../core/plan/plan-output.js';
import type { Field, Rules } from '../../core/model/rules.js';
import type { Scope } from '../../core/plan/scope.js';
import { ensure } from '../../common/objects.js';
import type { Project } from '../../typescript/project.js';
import type { Server } from '../../workspace/servers/server.js';
import { propertyOf, type Model } from './models.js';
import { PROBE_TYPES } from './probe-types.js';
import { runCompiler, type Answer } from './run-compiler.js';
import { ScratchFiles } from './scratch-files.js';

/** Gives the compiler's answer once the probe has run. Undefined means that all is well. */
export type Question = () => Answer | undefined;

/** Collects questions about models, and puts them to the project's `tsc` in one run, a line each. */
export class Probe {
  readonly #rules: Rules;
  readonly #scope: Scope;
  readonly #files: ScratchFiles;
  readonly #additions: string;
  readonly #aliases: string[] = [];
  readonly #questions: string[] = [];
  readonly #models = new Map<Model, { alias: string; description: Question }>();
  #asksOfOutput = false;
  #answers: ReadonlyMap<number, Answer> = new Map();

  constructor(server: Server, rules: Rules, measuring: Settings) {
    this.#rules = rules;
    this.#scope = scopeOf(server.schema, measuring, true, new Report());
    this.#files = new ScratchFiles(server.outputPath);
    this.#additions = server.additions;
  }

  /** Asks what a model is: `any`, `open` for an index signature, `tagged` or `plain`. */
  describe(model: Model): Question {
    return this.#declare(model).description;
  }

  /** Asks why a model does not supply a field. */
  measure(model: Model, type: GraphQLObjectType, field: Field): Question {
    const { alias } = this.#declare(model);
    const property = propertyOf(type, field, this.#rules);
    const renames = this.#rules.modelOf(type)
      ? this.#rules.renamesOf(type.name, this.#rules.fieldsOf(type))
      : [];
    const fields = `G.${type.name}$Fields`;
    const supplied = `$Supplied<${alias}, ${fields}, ${renames.length > 0 ? namesType(renames) : '{}'}, unknown>`;
    const named = getNamedType(field.type);
    const isOurEnum = isEnumType(named) && !named.name.startsWith('__');
    const values = isOurEnum ? [`G.${this.#scope.texts.of(named).value}`] : [];
    const parts = [alias, supplied, fields, literal(field.name), literal(property), ...values];
    return this.#ask(`Verdict<${parts.join(', ')}>`);
  }

  /** Asks whether the output's own `Resolvers` requires a type's entry, or a key within that entry. */
  demands(typeName: string, key?: string): Question {
    this.#asksOfOutput = true;
    const name = literal(typeName);
    return this.#ask(
      key === undefined
        ? `Demands<Output.Resolvers, ${name}>`
        : `Demands<NonNullable<Output.Resolvers[${name}]>, ${literal(key)}>`,
    );
  }

  /** Tells whether the compiler answered. If not, the report says why. */
  async run(project: Project, report: Report): Promise<boolean> {
    if (this.#questions.length === 0) return true;
    const files = this.#files;
    const { schema, settings } = this.#rules;
    const head = [
      this.#importOf('G', this.#scope),
      this.#asksOfOutput
        ? this.#importOf('Output', scopeOf(schema, settings, true, new Report()))
        : '',
      `import type { $Supplied } from ${literal(files.runtime)};`,
      `import type { IsAny } from ${literal(`${dirname(files.runtime)}/types/any.js`)};`,
      PROBE_TYPES,
      ...this.#aliases,
    ].join('\n');
    const answers = await runCompiler(head, this.#questions, files, project, report);
    this.#answers = answers ?? this.#answers;
    return !!answers;
  }

  #importOf(name: string, scope: Scope): string {
    const files = this.#files;
    // Unchecked, its types are worked out only as far as a question needs them.
    const text = `// @ts-nocheck\n${this.#additions}\n${printOutput(planOutput(scope), files.runtime)}`;
    const path = files.add(`types-${name}.ts`, text);
    return `import type * as ${name} from ${literal(files.specifierOf(path))};`;
  }

  #ask(type: string): Question {
    const index = this.#questions.push(type) - 1;
    return () => this.#answers.get(index);
  }

  #declare(model: Model): { alias: string; description: Question } {
    return ensure(this.#models, model, () => {
      const text = this.#textOf(model);
      const alias = `M${this.#aliases.length}`;
      this.#aliases.push(`type ${alias} = ${text};`);
      return { alias, description: this.#ask(`Describe<${alias}>`) };
    });
  }

  #textOf(model: Model): string {
    const { rules, names, texts } = this.#scope;
    if (model.kind === 'declared') {
      const { type } = model;
      return `G.${rules.isLoose(type) ? texts.of(type).value : names.of(type.name)}`;
    }
    let text: string;
    if (model.kind === 'returned') {
      const { module, name } = this.#files.exportOf(model.access);
      const keys = [name, ...model.access.keys].map((key) => `[${literal(key)}]`).join('');
      text = `Awaited<Returned<(typeof import(${literal(module)}))${keys}>>`;
    } else {
      const parents = model.parents.map((parent) => `Known<${this.#declare(parent).alias}>`);
      text = `Awaited<Called<Read<${union(parents)}, ${literal(model.property)}>>>`;
    }
    return `Objects<${'Items<'.repeat(model.depth)}${text}${'>'.repeat(model.depth)}>`;
  }
}

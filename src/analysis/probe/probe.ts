import {
  getNamedType,
  isCompositeType,
  isEnumType,
  isNonNullType,
  type GraphQLObjectType,
} from 'graphql';
import { printOutput } from '../../../templates/output.js';
import {
  printUnchecked,
  type ProbeModel,
  type ProbeQuestion,
} from '../../../templates/probe/probe.js';
import { Writer, type Focus } from '../../../templates/writer.js';
import type { Settings } from '../../core/options/settings.js';
import type { Report } from '../../diagnostics/report.js';
import { Rules, type Field } from '../../core/model/rules.js';
import { planOutput, type Plan } from '../../core/plan/plan.js';
import { ensure } from '../../common/objects.js';
import type { Project } from '../../typescript/project.js';
import type { Server } from '../../workspace/servers/server.js';
import type { WrittenResolver } from '../resolver-index.js';
import { resolversBehind, type Model } from './models.js';
import { configuredWords, importsFromOutput } from './neighbouring-types.js';
import { RevealingCopies } from './revealing-copies.js';
import { runCompiler, type Answer } from './run-compiler.js';
import { ScratchFiles } from './scratch-files.js';

/** Gives the compiler's answer once the probe has run. Undefined means that all is well. */
export type Question = () => Answer | undefined;

/** Collects questions about models, and puts them to the project's `tsc` in one run, a line each. */
export class Probe {
  readonly #rules: Rules;
  readonly #measuring: Writer;
  readonly #files: ScratchFiles;
  readonly #server: Server;
  readonly #copies: RevealingCopies;
  readonly #models: ProbeModel[] = [];
  readonly #questions: ProbeQuestion[] = [];
  readonly #declared = new Map<Model, { index: number; description: Question }>();
  readonly #fieldsByType = new Map<string, Set<string>>();
  #answers: ReadonlyMap<number, Answer> = new Map();

  constructor(server: Server, rules: Rules, measuring: Settings, project: Project) {
    this.#rules = rules;
    this.#measuring = new Writer(planOutput(new Rules(server.schema, measuring, true)));
    this.#files = new ScratchFiles(server.outputPath);
    this.#server = server;
    this.#copies = new RevealingCopies(project, server.generatedPaths, this.#files);
  }

  /** Whether the compiler can be asked what the resolver returns. */
  canLocate(resolver: WrittenResolver): boolean {
    return !!resolver.access || !!this.#copies.locate(resolver);
  }

  /** Whether the code that makes the model's values also assigns this key to an object. Known after the run. */
  isAssigned(key: string, model: Model): boolean {
    return this.#copies.assigns(key, resolversBehind(model));
  }

  /** Asks what a model is: `any`, `open` for an index signature, `tagged` or `plain`. */
  describe(model: Model): Question {
    return this.#declare(model).description;
  }

  /** Asks why a model does not supply a field. */
  measure(model: Model, type: GraphQLObjectType, field: Field): Question {
    const rules = this.#rules;
    ensure(this.#fieldsByType, type.name, () => new Set()).add(field.name);
    const named = getNamedType(field.type);
    const isOurEnum = isEnumType(named) && !named.name.startsWith('__');
    const isTagless = rules.settings.looseOptions.typename !== 'optional';
    return this.#ask({
      kind: 'field',
      model: this.#declare(model).index,
      typeName: type.name,
      fieldName: field.name,
      renames: rules.modelOf(type) ? rules.renamesOf(type.name, rules.fieldsOf(type)) : [],
      enumAlias: isOurEnum ? this.#measuring.types.value(named) : undefined,
      isRelation: rules.isLoose(type) && isCompositeType(named) && !isNonNullType(field.type),
      value:
        model.kind === 'declared' ? undefined : { isNonNull: isNonNullType(field.type), isTagless },
    });
  }

  /** Asks whether the output's own `Resolvers` requires a key within a type's entry. */
  requiresKey(typeName: string, key: string): Question {
    return this.#ask({ kind: 'key', typeName, key });
  }

  /** Tells whether the compiler answered. If not, the report says why. */
  async run(project: Project, report: Report): Promise<boolean> {
    if (this.#questions.length === 0) return true;
    const files = this.#files;
    this.#copies.finish();
    const { schema, settings } = this.#rules;
    const plan = {
      typesFolder: files.probeTypes,
      measuring: this.#addTypes('measuring', this.#measuring.plan, this.#focus()),
      output: this.#questions.some(({ kind }) => kind === 'key')
        ? this.#addTypes('output', planOutput(new Rules(schema, settings, true)))
        : undefined,
      models: this.#models,
      questions: this.#questions,
    };
    const answers = await runCompiler(plan, files, project, report);
    this.#answers = answers ?? this.#answers;
    return !!answers;
  }

  #focus(): Focus {
    const users = [
      this.#server.additions,
      ...configuredWords(this.#rules.settings),
      ...[...this.#fieldsByType.keys()].map((name) => `${name}$Fields`),
      ...this.#models.flatMap((one) => (one.kind === 'declared' ? one.alias : [])),
      ...this.#questions.flatMap((one) => (one.kind === 'field' ? (one.enumAlias ?? []) : [])),
    ];
    return { fieldsByType: this.#fieldsByType, users };
  }

  /** Gives the specifier of the new file. */
  #addTypes(name: string, plan: Plan, focus?: Focus): string {
    const files = this.#files;
    const { additions, outputPath } = this.#server;
    const own = `${additions}\n${printOutput(plan, files.runtime, focus)}`;
    const text = printUnchecked(
      ...importsFromOutput(outputPath, this.#rules.settings, own, files),
      own,
    );
    return files.specifierOf(files.add(`types-${name}.ts`, text));
  }

  #ask(question: ProbeQuestion): Question {
    const index = this.#questions.push(question) - 1;
    return () => this.#answers.get(index);
  }

  #declare(model: Model): { index: number; description: Question } {
    return ensure(this.#declared, model, () => {
      const index = this.#models.push(this.#planModel(model)) - 1;
      return { index, description: this.#ask({ kind: 'model', model: index }) };
    });
  }

  #planModel(model: Model): ProbeModel {
    const { rules, names, types } = this.#measuring;
    const { kind } = model;
    if (kind === 'declared') {
      const { type } = model;
      const isLoose = rules.isLoose(type);
      return { kind, isLoose, alias: isLoose ? types.value(type) : names.of(type.name) };
    }
    if (kind === 'returned') {
      const located = this.#copies.locate(model.resolver);
      if (!located) throw new Error(`The resolver of ${model.origin} cannot be located.`);
      const eventKey = model.isSubscription ? model.resolver.key : undefined;
      return { kind, ...located, eventKey, listDepth: model.depth };
    }
    const indexOf = (one: Model): number => this.#declare(one).index;
    if (kind === 'deeper')
      return {
        kind,
        last: indexOf(model.last),
        previous: model.previous && indexOf(model.previous),
      };
    const parents = model.parents.map(indexOf);
    if (kind === 'member') {
      const { member, others, standsInFor } = model;
      return { kind, parents, member, others, standsInFor: standsInFor && indexOf(standsInFor) };
    }
    return { kind, parents, key: model.property, listDepth: model.depth };
  }
}

// The files that the audit hands to the project's compiler, to learn what its models supply.
import { literal, namesType, union, type Table } from '../literals.js';

/** How to reach a model's type. Models refer to each other, as questions do, by index. */
export type ProbeModel =
  | { readonly kind: 'declared'; readonly alias: string }
  | ({ readonly listDepth: number } & (
      | { readonly kind: 'returned'; readonly module: string; readonly keys: readonly string[] }
      | { readonly kind: 'property'; readonly parents: readonly number[]; readonly key: string }
    ));

export type ProbeQuestion =
  | { readonly kind: 'model'; readonly model: number }
  | { readonly kind: 'key'; readonly typeName: string; readonly key: string }
  | {
      readonly kind: 'field';
      readonly model: number;
      readonly typeName: string;
      readonly fieldName: string;
      readonly renames: Table<string>;
      /** The alias of the values of the field's enum, if it has one. */
      readonly enumAlias: string | undefined;
    };

export interface ProbePlan {
  /** The folder that has the declaration files of this folder's types. */
  readonly typesFolder: string;
  /** The specifier of the types under which every loose type has a model. */
  readonly measuring: string;
  /** The specifier of the types as the config has them, if a question is about a key. */
  readonly output: string | undefined;
  readonly models: readonly ProbeModel[];
  readonly questions: readonly ProbeQuestion[];
}

/**
 * Each question is a line that compiles only if the answer is 0. The compiler checks no type after
 * a syntax error, and an import that fails gives `any`. Both would look like all being well, so one
 * more question follows, whose answer must be `plain`.
 */
export function printProbe(plan: ProbePlan): { text: string; firstQuestionLine: number } {
  const head = [
    `import type * as G from ${literal(plan.measuring)};`,
    ...(plan.output ? [`import type * as Output from ${literal(plan.output)};`] : []),
    `import type { CheckField, DescribeModel, RequiresKey } from ${literal(`${plan.typesFolder}/questions.js`)};`,
    `import type { Called, Items, Known, Objects, Read, Returned } from ${literal(`${plan.typesFolder}/values.js`)};`,
    ...plan.models.map((model, index) => `type M${index} = ${printModel(model)};`),
  ];
  const questions = [
    ...plan.questions.map(printQuestion),
    'DescribeModel<Objects<{ done: true }>>',
  ].map((type, index) => `export const q${index}: 0 = null! as ${type};`);
  return { text: [...head, ...questions].join('\n'), firstQuestionLine: head.length + 1 };
}

/** The compiler works out the types of such a file only as far as a question needs them. */
export function printUnchecked(...parts: readonly string[]): string {
  return ['// @ts-nocheck', ...parts].join('\n');
}

export function printExport(binding: string, name: string): string {
  return `export { ${binding} as ${name} };`;
}

function printModel(model: ProbeModel): string {
  if (model.kind === 'declared') return `G.${model.alias}`;
  const value =
    model.kind === 'returned'
      ? `Returned<(typeof import(${literal(model.module)}))${model.keys.map((key) => `[${literal(key)}]`).join('')}>`
      : `Called<Read<${union(model.parents.map((index) => `Known<M${index}>`))}, ${literal(model.key)}>>`;
  return `Objects<${'Items<'.repeat(model.listDepth)}Awaited<${value}>${'>'.repeat(model.listDepth)}>`;
}

function printQuestion(question: ProbeQuestion): string {
  if (question.kind === 'model') return `DescribeModel<M${question.model}>`;
  if (question.kind === 'key')
    return `RequiresKey<NonNullable<Output.Resolvers[${literal(question.typeName)}]>, ${literal(question.key)}>`;
  const { model, typeName, fieldName, renames, enumAlias } = question;
  const properties = renames.length > 0 ? namesType(renames) : '{}';
  return `CheckField<M${model}, G.${typeName}$Fields, ${properties}, ${literal(fieldName)}, ${enumAlias ? `G.${enumAlias}` : 'never'}>`;
}

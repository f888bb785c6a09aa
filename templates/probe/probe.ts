// The files that the audit hands to the project's compiler, to learn what its models supply.
import { literal, namesType, union, type Table } from '../literals.js';

/** How to reach a model's type. Models refer to each other, as questions do, by index. */
export type ProbeModel =
  | { readonly kind: 'declared'; readonly alias: string; readonly isLoose: boolean }
  | ({ readonly listDepth: number } & (
      | {
          readonly kind: 'returned';
          readonly module: string;
          readonly keys: readonly string[];
          /** For a subscription, its field, which is read from each event if there is no `resolve`. */
          readonly eventKey: string | undefined;
        }
      | { readonly kind: 'property'; readonly parents: readonly number[]; readonly key: string }
    ))
  | {
      readonly kind: 'member';
      readonly parents: readonly number[];
      readonly member: ProbeMember;
      readonly others: readonly ProbeMember[];
      /** Set to ask for every value that may be of the member, should that model be unknown. */
      readonly standsInFor: number | undefined;
    }
  | { readonly kind: 'deeper'; readonly last: number; readonly previous: number | undefined };

interface ProbeMember {
  readonly name: string;
  readonly keys: readonly string[];
}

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
      /** Whether it is a nullable field that leads to other objects, as an ORM's relation does. */
      readonly isRelation: boolean;
      /** Set for a value that was followed, as opposed to a mapper. */
      readonly value: { readonly isNonNull: boolean; readonly isTagless: boolean } | undefined;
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
  const modules = [...new Set(plan.models.flatMap((one) => ('module' in one ? one.module : [])))];
  const head = [
    `import type * as G from ${literal(plan.measuring)};`,
    ...(plan.output ? [`import type * as Output from ${literal(plan.output)};`] : []),
    `import type { CheckField, CheckRelation, CheckValue, DescribeModel, RequiresKey } from ${literal(`${plan.typesFolder}/questions.js`)};`,
    `import type { At, Called, Candidates, Deeper, Items, Known, Members, Objects, OrEmpty, Read, Returned, Settled } from ${literal(`${plan.typesFolder}/values.js`)};`,
    'type Ask<Answer extends 0> = Answer;',
    ...modules.map((module, index) => `type F${index} = typeof import(${literal(module)});`),
    ...plan.models.map((model, index) => `type M${index} = ${printModel(model, modules)};`),
  ];
  const questions = [
    ...plan.questions.map(printQuestion),
    'DescribeModel<Objects<{ done: true }>>',
  ].map((type, index) => `export type Q${index} = Ask<${type}>;`);
  return { text: [...head, ...questions].join('\n'), firstQuestionLine: head.length + 1 };
}

/** The compiler works out the types of such a file only as far as a question needs them. */
export function printUnchecked(...parts: readonly string[]): string {
  return ['// @ts-nocheck', ...parts].join('\n');
}

/** The function with which a copy marks a value that its file casts. */
export const MARK_CAST = 'audited_cast';

/** The function that stands for `concat` on an empty list. */
export const CONCAT = 'audited_concat';
/** The function that gives a property's value, or `undefined` if its owner has no such key. */
export const OR_ABSENT = 'audited_orAbsent';
/** The function that marks a result with its place and its keys, so that it is no other's subtype. */
export const KEEP_APART = 'audited_apart';

export function printCopyHelpers(): string {
  return [
    `declare function ${MARK_CAST}<T>(value: T): T extends object ? T & { __isCast?: true } : T;`,
    `declare function ${KEEP_APART}<K extends string, T>(mark: K, value: T): Audited_Apart<T, K>;`,
    `type Audited_Apart<T, K extends string> = 0 extends 1 & T ? T
      : T extends Function | readonly [unknown, ...unknown[]] ? T
      : T extends readonly (infer Item)[] ? Audited_Apart<Item, K>[]
      : T extends { then: Function } ? Promise<Audited_Apart<Awaited<T>, K>>
      : T extends object
        ? string extends keyof T ? T : keyof T extends never ? T : T & Record<K, (key: keyof T) => keyof T>
        : T;`,
    `declare function ${CONCAT}<T>(items: T | readonly T[]): T[];`,
    `declare function ${OR_ABSENT}<V, T, K extends string>(value: V, owner: T, key: K): K extends keyof T ? V : T extends unknown ? (K extends keyof T ? T[K] : '__isCast' extends keyof T ? any : undefined) : never;`,
  ].join('\n');
}

export function printExport(binding: string, name: string): string {
  return `export { ${binding} as ${name} };`;
}

function printModel(model: ProbeModel, modules: readonly string[]): string {
  if (model.kind === 'declared')
    return model.isLoose ? `OrEmpty<G.${model.alias}>` : `G.${model.alias}`;
  if (model.kind === 'deeper')
    return `Deeper<M${model.last}, ${model.previous === undefined ? 'never' : `M${model.previous}`}>`;
  if (model.kind === 'member') {
    const { parents, member, others, standsInFor } = model;
    const common = `${printKnown(parents)}, ${printMember(member)}, ${union(others.map(printMember))}`;
    return standsInFor === undefined
      ? `Members<${common}>`
      : `Candidates<M${standsInFor}, ${common}>`;
  }
  const value =
    model.kind === 'returned'
      ? `Returned<${model.keys.reduce((type, key) => `At<${type}, ${literal(key)}>`, `F${modules.indexOf(model.module)}`)}, ${model.eventKey ? literal(model.eventKey) : 'never'}>`
      : `Called<Read<${printKnown(model.parents)}, ${literal(model.key)}>>`;
  return `OrEmpty<Objects<${'Items<'.repeat(model.listDepth)}Settled<${value}>${'>'.repeat(model.listDepth)}>>`;
}

function printKnown(models: readonly number[]): string {
  return union(models.map((index) => `Known<M${index}>`));
}

function printMember({ name, keys }: ProbeMember): string {
  return `[${literal(name)}, ${union(keys.map((key) => literal(key)))}]`;
}

function printQuestion(question: ProbeQuestion): string {
  if (question.kind === 'model') return `DescribeModel<M${question.model}>`;
  if (question.kind === 'key')
    return `RequiresKey<NonNullable<Output.Resolvers[${literal(question.typeName)}]>, ${literal(question.key)}>`;
  const { model, typeName, fieldName, renames, enumAlias, isRelation, value } = question;
  const properties = renames.length > 0 ? namesType(renames) : '{}';
  const common = `M${model}, G.${typeName}$Fields, ${properties}, ${literal(fieldName)}, ${enumAlias ? `G.${enumAlias}` : 'never'}`;
  if (!value && isRelation)
    return `CheckRelation<CheckField<${common}>, M${model}, ${literal(fieldName)}>`;
  if (!value) return `CheckField<${common}>`;
  const marks = value.isTagless ? `keyof G.${typeName}$Fields` : "'__typename'";
  return `CheckValue<${common}, ${value.isNonNull}, ${marks}>`;
}

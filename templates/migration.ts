// The text that `genever migrate` adds to a project, and what it asks the compiler in a trial.
import { key, literal } from './literals.js';

export interface TypeImport {
  readonly specifier: string;
  /** May be `default`. */
  readonly name: string;
  readonly local: string;
}

/** One item of the list that `CompleteResolvers` takes. */
export interface ListedModule {
  readonly local: string;
  /** The way from that binding to the value: a key, an item of a list, or a function's result. */
  readonly steps: readonly ({ readonly key: string } | 'item' | 'result')[];
  /** The keys under which the value stands in a resolver map. A whole map has none. */
  readonly under: readonly string[];
}

export function printTypeImport({ specifier, name, local }: TypeImport, quote: string): string {
  const named = name === local ? `{ ${name} }` : `{ ${key(name)} as ${local} }`;
  return `import type ${name === 'default' ? local : named} from ${quoted(specifier, quote)};`;
}

/** Brings a file into the program, and emits nothing. */
export function printEmptyImport(specifier: string, quote: string): string {
  return `import type {} from ${quoted(specifier, quote)};`;
}

export const UNCHECKED_FIELDS = 'UncheckedFields';

export function printUncheckedFields(
  module: string,
  coordinates: readonly string[],
  quote: string,
): string {
  const names = coordinates.map((one) => quoted(one, quote));
  if (names.length === 1) return `${UNCHECKED_FIELDS}<${module}, ${names.join('')}>`;
  return `${UNCHECKED_FIELDS}<\n  ${module},\n${names.map((name) => `  | ${name}\n`).join('')}>`;
}

export function printTypeExport(binding: string): string {
  return `export type { ${binding} };`;
}

function quoted(text: string, quote: string): string {
  return quote === '"' ? JSON.stringify(text) : literal(text);
}

export function printModuleList(modules: readonly ListedModule[], quote: string): string {
  const items = modules.map(({ local, steps, under }) => {
    const value = steps.reduce<string>((type, step) => {
      if (step === 'result') return `Awaited<ReturnType<${type}>>`;
      const base = type.startsWith('typeof') ? `(${type})` : type;
      return `${base}[${step === 'item' ? 'number' : quoted(step.key, quote)}]`;
    }, `typeof ${local}`);
    return under.reduceRight((inner, name) => `{ ${key(name)}: ${inner} }`, value);
  });
  return `[\n${[...new Set(items)].map((item) => `    ${item},\n`).join('')}  ]`;
}

export function printCheckFile(imports: readonly string[], checker: string, list: string): string {
  return `// This file compiles only while the modules below hold every resolver that the schema requires.
// It has types alone, and the server does not need to import it. List each new module here.
${imports.join('\n')}

export type AllResolvers = ${checker}<
  ${list}
>;
`;
}

/** Added to the file with the check, so that the questions can see its list. */
export function printListExport(list: string): string {
  return `\nexport type $Listed = ${list};\n`;
}

export interface Question {
  readonly coordinate: string;
  /** Whether to ask if the listed modules lack it. If not, it asks if it is required at all. */
  readonly isAboutList: boolean;
}

export const FIRST_QUESTION_LINE = 5;

/** Each question has a line, which is an error if the answer is yes. */
export function printQuestions(
  output: string,
  check: string | undefined,
  questions: readonly Question[],
): string {
  const missing = `import(${literal(output)}).$Missing$`;
  const listed = check === undefined ? 'never' : `${missing}<import(${literal(check)}).$Listed>`;
  const lines = questions.map(({ coordinate, isAboutList }, index) => {
    const among = isAboutList ? 'Unlisted' : 'Required';
    return `export type _${index} = No<${literal(coordinate)} extends ${among} ? true : false>;\n`;
  });
  return `export type Required = ${missing}<[]>;
export type Unlisted = ${listed};
export type No<Answer extends false> = Answer;

${lines.join('')}`;
}

/** Always an error. If the compiler does not report it, it stopped before it checked any type. */
export const CANARY = 'export const canary: 0 = 1;\n';

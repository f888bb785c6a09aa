import { extname, resolve } from 'node:path';
import {
  messageOf,
  type Report,
  type Diagnostic,
  type SourceText,
  type Span,
} from '../diagnostics/report.js';
import { statOf } from '../project/disk.js';
import { readText } from '../project/read-text.js';
import { isObject } from '../runtime/objects.js';

export interface ConfigFile {
  readonly path: string;
  readonly source: SourceText;
  readonly value: Readonly<Record<string, unknown>>;
}

/** In the order in which the stock CLI looks, so that both find the same file. */
const CONFIG_NAMES: readonly string[] = [
  ...['json', 'yaml', 'yml', 'js', 'ts', 'config.js'].map((extension) => `codegen.${extension}`),
  ...['json', 'yaml', 'yml', 'js', 'ts'].map((extension) => `.codegenrc.${extension}`),
  ...['mts', 'cts', 'mjs', 'cjs'].map((extension) => `codegen.${extension}`),
];

export function findConfig(given: string | undefined, folder = '.'): string | undefined {
  const names = given === undefined ? CONFIG_NAMES : [given];
  return names.map((name) => resolve(folder, name)).find((path) => statOf(path)?.isFile());
}

export async function loadConfig(
  given: string | undefined,
  report: Report,
): Promise<ConfigFile | undefined> {
  const path = findConfig(given);
  if (!path) {
    report.add(
      'config-not-found',
      given ? `${given} is not a file.` : 'This folder has no codegen.ts.',
      {
        fix:
          !given && findConfig(undefined, '..')
            ? 'Run genever in the folder above, which has one.'
            : undefined,
      },
    );
    return undefined;
  }
  const source = readText(path, report);
  if (!source) return undefined;
  try {
    const value = await evaluate(path, source.body);
    if (isObject(value) && !Array.isArray(value)) return { path, source, value };
    report.add('config-unreadable', 'The config is not an object.', {
      at: { source, start: 0, end: 0 },
    });
  } catch (error) {
    const [firstLine = ''] = messageOf(error).trim().split('\n');
    report.add('config-unreadable', firstLine.trim(), { at: placeOf(error, path, source) });
  }
  return undefined;
}

export function isCode(path: string): boolean {
  return /^\.[cm]?[jt]sx?$/.test(extname(path));
}

async function evaluate(path: string, text: string): Promise<unknown> {
  if (extname(path) === '.json') return JSON.parse(text);
  if (!isCode(path)) return (await import('yaml')).parse(text, { merge: true });
  const { createJiti } = await import('jiti');
  // Node would keep a module that it loaded itself, and watch mode must see each edit.
  const jiti = createJiti(path, { moduleCache: false });
  const exported: unknown = await jiti.evalModule(text, {
    filename: path,
    async: true,
    forceTranspile: true,
  });
  return isObject(exported) && 'default' in exported ? exported.default : exported;
}

/** Each parser tells the place in its own way. */
function placeOf(error: unknown, path: string, source: SourceText): Span {
  const text = `${messageOf(error)}\n${error instanceof Error ? error.stack : ''}`;
  const afterPath = text.includes(`${path}:`) ? text.split(`${path}:`)[1] : '';
  const [, line = 1, column = 1] =
    /at line (\d+), column (\d+)/.exec(text) ?? /^(\d+):(\d+)/.exec(afterPath ?? '') ?? [];
  const above = source.body.split('\n').slice(0, Number(line) - 1);
  const lineStart = above.reduce((length, { length: more }) => length + more + 1, 0);
  const position = /JSON at position (\d+)/.exec(text)?.[1];
  const start = Math.min(
    position ? Number(position) : lineStart + Math.max(0, Number(column) - 1),
    source.body.length,
  );
  return { source, start, end: start };
}

/** Points config faults at the file, by looking for each key after the one that holds it. */
export function locateInConfig(
  diagnostics: readonly Diagnostic[],
  { source }: ConfigFile,
  output?: string,
): Diagnostic[] {
  const find = (keys: readonly string[], from: number): Span | undefined => {
    let span: Span | undefined;
    for (const key of keys.filter((part) => !/^\d+$/.test(part))) {
      const word = new RegExp(`(?<![\\w.#/])${key.replace(/\W/g, '\\$&')}(?![\\w.])`, 'g');
      word.lastIndex = span?.end ?? from;
      const start = word.exec(source.body)?.index;
      if (start === undefined) break;
      span = { source, start, end: start + key.length };
    }
    return span;
  };
  const outputStart = Math.max(0, source.body.indexOf(output ?? ''));
  const located = diagnostics.map((diagnostic) => {
    const { span, configPath } = diagnostic;
    return span || !configPath
      ? diagnostic
      : { ...diagnostic, span: find(configPath, outputStart) ?? find(configPath, 0) };
  });
  const isOfConfig = (diagnostic: Diagnostic): boolean => diagnostic.span?.source === source;
  const ofConfig = located
    .filter(isOfConfig)
    .sort((a, b) => (a.span?.start ?? 0) - (b.span?.start ?? 0));
  return [...ofConfig, ...located.filter((diagnostic) => !isOfConfig(diagnostic))];
}

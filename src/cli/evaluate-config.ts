import { createRequire } from 'node:module';
import { dirname, extname } from 'node:path';
import { messageOf, type Report, type SourceText, type Span } from '../diagnostics/report.js';
import { listFolder, statOf } from '../project/disk.js';
import { isObject } from '../runtime/objects.js';

export function isCode(path: string): boolean {
  return /^\.[cm]?[jt]sx?$/.test(extname(path));
}

/** What a config file holds or exports, in any of its languages. */
export async function evaluateConfig(
  path: string,
  source: SourceText,
  report: Report,
): Promise<unknown> {
  let text = source.body;
  try {
    if (isCode(path)) return await evaluateModule(path, text);
    if (text.includes('${')) text = (await import('string-env-interpolation')).env(text);
    if (extname(path) === '.json') return JSON.parse(text);
    if (extname(path) !== '.toml') return (await import('yaml')).parse(text, { merge: true });
    // GraphQL Config too leaves this loader for the project to install.
    const toml = createRequire(path)('cosmiconfig-toml-loader') as {
      loadToml(path: string, text: string): unknown;
    };
    return toml.loadToml(path, text);
  } catch (error) {
    const [firstLine = ''] = messageOf(error).trim().split('\n');
    const fault = extname(path) === '.json' ? await findJsonFault(text) : undefined;
    const [line, column] = fault?.place ?? placeOf(error, path);
    report.add('config-unreadable', fault?.message ?? firstLine.trim(), {
      at: spanAt(source, line, column),
    });
    return undefined;
  }
}

async function evaluateModule(path: string, text: string): Promise<unknown> {
  const { createJiti } = await import('jiti');
  // Node would keep a module that it loaded itself, and watch mode must see each edit.
  const jiti = createJiti(path, { moduleCache: false });
  const nodeCache = createRequire(path).cache;
  const loadedBefore = new Set(Object.keys(nodeCache));
  const cache = {};
  const evaluate = (async: boolean): unknown =>
    jiti.evalModule(text, { filename: path, async, forceTranspile: true, cache });
  const localModules = (): string[] =>
    [...Object.keys(cache), ...Object.keys(nodeCache)].filter(
      (file) => !loadedBefore.has(file) && !/[\\/]node_modules[\\/]/.test(file),
    );
  try {
    let exported: unknown;
    try {
      // When it is asynchronous, jiti leaves an imported ES module to Node.
      exported = await evaluate(/\bawait\b/.test(text) || !/(from|import)\s*['"]\./.test(text));
    } catch (error) {
      if (!/\bawait\b|ERR_REQUIRE|"exports"/.test(messageOf(error))) throw error;
      exported = await evaluate(true);
    }
    return await (isObject(exported) && 'default' in exported ? exported.default : exported);
  } catch (error) {
    // A module that is missing may yet appear.
    for (const file of [path, ...localModules()]) if (statOf(file)) listFolder(dirname(file));
    throw error;
  } finally {
    for (const file of localModules()) {
      // Tells watch mode that the config depends on it.
      statOf(file);
      Reflect.deleteProperty(nodeCache, file);
    }
  }
}

type Place = [line: number, column: number];

/** `JSON.parse` does not always tell the place. */
async function findJsonFault(text: string): Promise<{ message: string; place: Place } | undefined> {
  const { visit, printParseErrorCode } = await import('jsonc-parser');
  let fault: { message: string; place: Place } | undefined;
  visit(
    text,
    {
      onError(code, _offset, _length, line, column) {
        const words = printParseErrorCode(code).replace(/\B[A-Z]/g, ' $&');
        fault ??= {
          message: `This is not JSON: ${words.toLowerCase()}.`,
          place: [line + 1, column + 1],
        };
      },
    },
    { disallowComments: true },
  );
  return fault;
}

/** Each parser tells the place in its own way. */
function placeOf(error: unknown, path: string): Place {
  const text = `${messageOf(error)}\n${error instanceof Error ? error.stack : ''}`;
  const afterPath = text.split(`${path}:`)[1] ?? '';
  const [, line = 1, column = 1] =
    /at line (\d+), column (\d+)/.exec(text) ?? /^(\d+):(\d+)/.exec(afterPath) ?? [];
  return [Number(line), Number(column)];
}

function spanAt(source: SourceText, line: number, column: number): Span {
  const lines = source.body.split('\n');
  const lineStart = lines.slice(0, line - 1).reduce((sum, { length }) => sum + length + 1, 0);
  // An environment variable may have made the line longer.
  const offset = Math.min(Math.max(0, column - 1), lines[line - 1]?.length ?? 0);
  const start = Math.min(lineStart + offset, source.body.length);
  return { source, start, end: start };
}

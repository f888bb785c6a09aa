import { dirname, extname } from 'node:path';
import type { JSONVisitor } from 'jsonc-parser';
import { isObject } from '../../common/objects.js';
import { messageOf, type Report, type SourceText, type Span } from '../../diagnostics/report.js';
import { noteRunning } from '../../host/disk.js';
import { requireFrom } from '../../host/packages.js';
import { isCodeFile } from '../../typescript/parse-module.js';

/** What a config file holds or exports, in any of its languages. */
export async function evaluateConfig(
  path: string,
  source: SourceText,
  report: Report,
): Promise<unknown> {
  let text = source.body;
  try {
    if (isCodeFile(path)) return await evaluateModule(path, text);
    if (text.includes('${')) text = (await import('string-env-interpolation')).env(text);
    if (extname(path) === '.json') return JSON.parse(text);
    if (extname(path) !== '.toml') return (await import('yaml')).parse(text, { merge: true });
    // GraphQL Config too leaves this loader for the project to install.
    const toml = requireFrom(dirname(path))('cosmiconfig-toml-loader') as {
      loadToml(path: string, text: string): unknown;
    };
    return toml.loadToml(path, text);
  } catch (error) {
    const [firstLine = ''] = messageOf(error).trim().split('\n');
    const fault = extname(path) === '.json' ? await findJsonFault(text) : undefined;
    const at = spanAt(source, fault?.place ?? positionOf(error, path));
    report.add('config-unreadable', fault?.message ?? firstLine.trim(), { at });
    return undefined;
  }
}

async function evaluateModule(path: string, text: string): Promise<unknown> {
  const { createJiti } = await import('jiti');
  noteRunning(path);
  const jiti = createJiti(path, { moduleCache: false });
  const options = { filename: path, async: true, forceTranspile: true };
  const exported: unknown = await jiti.evalModule(text, options);
  return isObject(exported) && 'default' in exported ? exported.default : exported;
}

type Position = [line: number, column: number];
type JsonFault = { message: string; place: Position };

/** `JSON.parse` does not always tell the place. */
async function findJsonFault(text: string): Promise<JsonFault | undefined> {
  const { visit, printParseErrorCode } = await import('jsonc-parser');
  let fault: JsonFault | undefined;
  const onError: JSONVisitor['onError'] = (code, _offset, _length, line, column) => {
    const words = printParseErrorCode(code)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase();
    fault ??= { message: `This is not JSON: ${words}.`, place: [line + 1, column + 1] };
  };
  visit(text, { onError }, { disallowComments: true });
  return fault;
}

/** Each parser tells the place in its own way. */
function positionOf(error: unknown, path: string): Position {
  const text = `${messageOf(error)}\n${error instanceof Error ? error.stack : ''}`;
  const afterPath = text.split(`${path}:`)[1] ?? '';
  const [, line = 1, column = 1] =
    /at line (\d+), column (\d+)/.exec(text) ?? /^(\d+):(\d+)/.exec(afterPath) ?? [];
  return [Number(line), Number(column)];
}

function spanAt(source: SourceText, [line, column]: Position): Span {
  const lines = source.body.split('\n');
  const lineStart = lines.slice(0, line - 1).reduce((sum, { length }) => sum + length + 1, 0);
  // An environment variable may have made the line longer.
  const offset = Math.min(Math.max(0, column - 1), lines[line - 1]?.length ?? 0);
  const start = Math.min(lineStart + offset, source.body.length);
  return { source, start, end: start };
}

// What the working folder holds before `init` adds to it.
import { extname, resolve } from 'node:path';
import { escapePath } from 'tinyglobby';
import { parseSources } from '../../core/schema/parse-sources.js';
import { Report, compareText } from '../../diagnostics/report.js';
import { absolutePath, statOf } from '../../host/disk.js';
import { globFiles } from '../../host/glob.js';
import { readText } from '../../host/read-text.js';
import { readTsconfig } from '../../typescript/tsconfig.js';
import { SDL_FILE } from '../../workspace/sources/gather.js';

/** Whether a change of module system could break anything. */
export function hasCode(): boolean {
  const ignore = ['**/node_modules', '.git'];
  return globFiles('**/*.{js,jsx,ts,tsx}', { ignore, dot: true }).length > 0;
}

export function inspectTsconfig(): { mayBeLax: boolean; mayBeCommonJs: boolean } | undefined {
  const path = absolutePath('tsconfig.json');
  if (!statOf(path)?.isFile()) return undefined;
  try {
    const { compilerOptions = {}, references } = readTsconfig(path).config;
    const { strict = !!references, strictNullChecks = strict, module = '' } = compilerOptions;
    return {
      mayBeLax: !strict || !strictNullChecks,
      mayBeCommonJs: !/^(node|es|preserve)/i.test(module),
    };
  } catch {
    // What it extends may not be installed yet, so nothing is advised or changed on its account.
    return { mayBeLax: false, mayBeCommonJs: true };
  }
}

/** Pointers to the SDL that the working folder already has. Clients' operations are left out. */
export function discoverSchema(): string[] {
  const ignore = ['**/node_modules', '**/dist', '**/build'];
  const files = globFiles('**/*.g*', { ignore })
    .filter((file) => SDL_FILE.test(file) && statOf(file))
    .sort(compareText);
  const operations = files.filter(holdsOnlyOperations);
  const patternOf = (file: string): string =>
    file.includes('/')
      ? `${escapePath(file.slice(0, file.indexOf('/')))}/**/*${extname(file)}`
      : file;
  const patterns = new Set(files.filter((file) => !operations.includes(file)).map(patternOf));
  return [
    ...patterns,
    ...operations.filter((file) => patterns.has(patternOf(file))).map((file) => `!${file}`),
  ];
}

function holdsOnlyOperations(file: string): boolean {
  const report = new Report();
  const source = readText(resolve(file), report);
  const parsed = source && parseSources([source], report);
  return parsed?.pathByNode.size === 0 && parsed.lost.length === 0 && report.diagnostics.length > 0;
}

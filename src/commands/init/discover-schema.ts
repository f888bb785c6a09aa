import { extname, resolve } from 'node:path';
import { escapePath, globSync } from 'tinyglobby';
import { compareText, Report } from '../../diagnostics/report.js';
import { readText } from '../../host/read-text.js';
import { SDL_FILE } from '../../workspace/sources/gather.js';
import { parseSources } from '../../core/schema/parse-sources.js';
import { statOf } from '../../host/disk.js';
import { diskFor } from '../../host/glob.js';

/** Pointers to the SDL that the working folder already has. Clients' operations are left out. */
export function discoverSchema(): string[] {
  const ignore = ['**/node_modules', '**/dist', '**/build'];
  const files = globSync('**/*.g*', { ignore, fs: diskFor('', new Report()) })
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
  return !!source && parseSources([source], report)?.size === 0 && report.diagnostics.length > 0;
}

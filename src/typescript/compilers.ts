// Finds a project's own compilers. TypeScript 6 and 7 are often installed side by side, under aliases.
import { dirname, join } from 'node:path';
import { entriesOf } from '../common/objects.js';
import type { Report } from '../diagnostics/report.js';
import { statOf } from '../host/disk.js';
import { findPackage, readManifest } from '../host/packages.js';
import { displayPath, foldersUpFrom } from '../host/paths.js';

export interface Compiler {
  /** Absolute. Node runs it. */
  readonly script: string;
  readonly version: string;
  /** The same compiler as a module, which it has up to version 6. */
  readonly library: string | undefined;
}

const OLDEST_VERSION = 5;
const FIRST_NATIVE_VERSION = 7;
/** In the order of preference: `tsc` is the one that a project builds with. */
const COMMANDS = ['tsc', 'tsc6', 'tsgo'];
const PACKAGES = ['typescript', '@typescript/typescript6', '@typescript/native-preview'];

/** The best comes first. Empty if the report has gained an error. */
export function findCompilers(tsconfigPath: string, report: Report): Compiler[] {
  const folder = dirname(tsconfigPath);
  const names = new Set([...PACKAGES, ...foldersUpFrom(folder).flatMap(aliasesIn)]);
  const packages = [...names].flatMap((name) => findPackage(name, folder) ?? []);
  const all = COMMANDS.flatMap((command) =>
    packages.flatMap(({ folder, bin, version }) =>
      bin[command]
        ? { script: join(folder, bin[command]), version, library: libraryIn(folder, version) }
        : [],
    ),
  );
  const usable = all.filter(({ version }) => parseInt(version) >= OLDEST_VERSION);
  if (!all[0]) {
    report.add('compiler-missing', `TypeScript is not installed for ${displayPath(tsconfigPath)}.`);
  } else if (!usable[0]) {
    const message = `The project has TypeScript ${all[0].version}, which is too old.`;
    const fix = `Install TypeScript ${OLDEST_VERSION}.0 or later.`;
    report.add('compiler-missing', message, { fix });
  }
  return usable;
}

function libraryIn(folder: string, version: string): string | undefined {
  const path = join(folder, 'lib/typescript.js');
  return parseInt(version) < FIRST_NATIVE_VERSION && statOf(path) ? path : undefined;
}

/** The other names under which the folder's package.json installs a compiler. */
function aliasesIn(folder: string): string[] {
  const { dependencies, devDependencies } = readManifest(folder);
  return Object.entries({ ...entriesOf(dependencies), ...entriesOf(devDependencies) })
    .filter(([name, range]) => {
      // A workspace's catalogue hides what an alias stands for.
      if (name === '@typescript/native') return true;
      return PACKAGES.includes(/^npm:(@?[^@]+)/.exec(String(range))?.[1] ?? '');
    })
    .map(([name]) => name);
}

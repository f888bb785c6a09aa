// What the working folder holds before `init` adds to it.
import { globSync } from 'tinyglobby';
import { absolutePath, statOf } from '../../host/disk.js';
import { findPackage } from '../../typescript/packages.js';
import { readTsconfig } from '../../typescript/tsconfig.js';
import { Report } from '../../diagnostics/report.js';
import { diskFor } from '../../host/glob.js';

/** Whether a change of module system could break anything. */
export function hasCode(): boolean {
  const ignore = ['**/node_modules', '.git'];
  return (
    globSync('**/*.{js,jsx,ts,tsx}', { ignore, dot: true, fs: diskFor('', new Report()) }).length >
    0
  );
}

export function installedVersion(name: string): string | undefined {
  return findPackage(name)?.version;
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

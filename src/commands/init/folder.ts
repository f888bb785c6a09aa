// What the working folder holds before `init` adds to it.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { statOf } from '../../host/disk.js';

/** Whether a change of module system could break anything. */
export function hasCode(): boolean {
  const ignore = ['**/node_modules', '.git'];
  return globSync('**/*.{js,jsx,ts,tsx}', { ignore, dot: true }).length > 0;
}

export function installedVersion(name: string): string | undefined {
  try {
    const require = createRequire(resolve('package.json'));
    return (require(`${name}/package.json`) as { version: string }).version;
  } catch {
    return undefined;
  }
}

/** A tsconfig may hold comments, and TypeScript is not ours to load, so this goes by the text. */
export function readTsconfig(): { mayBeLax: boolean; mayBeCommonJs: boolean } | undefined {
  if (!statOf('tsconfig.json')?.isFile()) return undefined;
  const settings = readFileSync('tsconfig.json', 'utf8').replace(/^\s*\/\/.*/gm, '');
  return {
    mayBeLax:
      /"strict(NullChecks)?"\s*:\s*false/.test(settings) ||
      !/"(strict|extends|references)"/.test(settings),
    mayBeCommonJs: !/"module"\s*:\s*"(node|es|preserve)/i.test(settings),
  };
}

// `npm run test:compat` runs some tests on the oldest supported stack, which lacks these features.
import { readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { version as graphqlVersion } from 'graphql';

/** Version 7 unless `TSC` names another: the tests start it hundreds of times, and it is quickest. */
export const TSC = resolve(process.env.TSC ?? 'node_modules/typescript-7/bin/tsc');

const typescriptVersion = JSON.parse(readFileSync(join(dirname(TSC), '../package.json'), 'utf8'))
  .version as string;

const isAtLeast = (version: string, least: string) =>
  version.localeCompare(least, 'en', { numeric: true }) >= 0;

export const hasTypeScript = (least: string) => isAtLeast(typescriptVersion, least);

/** `@oneOf` came with graphql 16.9. */
export const HAS_ONE_OF = isAtLeast(graphqlVersion, '16.9');

/** TypeScript 5.0 does not see a `const` type parameter through a conditional type. */
export const SEES_LITERALS = hasTypeScript('5.1');

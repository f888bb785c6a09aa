import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { resolve } from 'node:path';
import { TSC } from './versions.js';

/** `audit` and `scaffold` run the project's own compiler, so test projects get the chosen one. */
export function setup() {
  const link = resolve('.scratch/node_modules/typescript');
  mkdirSync(resolve(link, '..'), { recursive: true });
  rmSync(link, { force: true });
  symlinkSync(resolve(TSC, '../..'), link, 'junction');
}

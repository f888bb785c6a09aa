import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { afterAll } from 'vitest';

export type Files = Record<string, string | Buffer | undefined>;

const made: string[] = [];

afterAll(() => {
  if (!process.env.KEEP)
    for (const folder of made) rmSync(folder, { recursive: true, force: true });
});

/** A folder inside the checkout, so that `genever` and its peers resolve from it. */
export function makeFolder(files: Files = {}, parent = resolve('.scratch')) {
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(join(parent, 'test-'));
  made.push(folder);
  writeFiles(folder, files);
  return folder;
}

export function writeFiles(folder: string, files: Files) {
  for (const [name, content] of Object.entries(files)) {
    if (content === undefined) continue;
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

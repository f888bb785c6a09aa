import { existsSync, mkdirSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { PGlite } from '@electric-sql/pglite';
import { tryLock } from 'fs-native-extensions';

/** Opens the database in a folder, which this process then has to itself until it ends. */
export async function openFolder(dataDir: string): Promise<PGlite> {
  // PGlite also takes a path after `file://`.
  const folder = resolve(dataDir.replace(/^file:\/\//, ''));
  mkdirSync(folder, { recursive: true });

  // The system drops this lock however the process ends. The file stays: were it deleted, two
  // processes could each lock a file of that name.
  if (!tryLock(openSync(join(folder, 'shop.lock'), 'a')))
    throw new Error(`${folder} is in use by another process. Stop it, or set another DATA_DIR.`);

  // PGlite takes any folder with PG_VERSION for a database, even one that it had not finished.
  const version = join(folder, 'PG_VERSION');
  const unfinished = join(folder, 'shop.unfinished');
  if (existsSync(unfinished)) rmSync(version, { force: true });
  if (!existsSync(version)) writeFileSync(unfinished, '');
  const db = await PGlite.create(dataDir);
  rmSync(unfinished, { force: true });
  return db;
}

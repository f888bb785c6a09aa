import { join } from 'node:path';
import { expect, test } from 'vitest';
import { lookAtImports } from '../../src/commands/watch/code-imports.js';
import { withHost } from '../../src/host/disk.js';
import { makeFolder } from '../support/folders.js';
import { spyingHost } from '../support/hosts.js';

const folder = makeFolder({
  'package.json': '{ "imports": { "#shared": "./shared.js" } }',
  'shared.js': '',
  'c#/names.ts': '',
  'rows.ts': '',
  'bare.ts': `import '#shared'; import './c#/names.js';`,
  'mapped.ts': `import '#shared'; import './c#/names.js';
    export default { Ship: './rows.js#ShipRow', Port: './rows.js#PortRow as Row' };`,
});

function watchedFor(entry: string) {
  const paths = new Set<string>();
  withHost(
    spyingHost((path) => paths.add(path)),
    () => lookAtImports(join(folder, entry)),
  );
  paths.delete(join(folder, entry));
  return [...paths];
}

test("a config's imports are watched, and its mappers add no path to look at after each save", () => {
  const imported = ['shared.js', 'c#/names.ts'].map((name) => join(folder, name));
  expect(watchedFor('bare.ts')).toEqual(expect.arrayContaining(imported));
  expect(watchedFor('mapped.ts')).toEqual(watchedFor('bare.ts'));
});

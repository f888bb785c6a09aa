import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compile } from '../support/compile.js';
import { makeFolder } from '../support/folders.js';

test("each example of the probe's questions holds for the declarations that are shipped", async () => {
  const source = readFileSync('templates/probe/questions.ts', 'utf8');
  const names = [...source.matchAll(/^export type (\w+)/gm)].map(([, name]) => name);
  const examples = [...source.matchAll(/^ \* (\w+<.*>); \/\/ (.*)/gm)];
  expect(examples).toHaveLength(names.length * 3);
  const folder = makeFolder({
    'package.json': '{ "type": "module" }',
    'examples.ts': [
      `import type { ${names} } from '../../dist/cjs/probe/questions.js';`,
      'type ShipFields = { name: (parent: unknown, args: {}) => string };',
      'type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;',
      ...examples.map(([, type, answer]) => `true satisfies Same<${type}, ${answer}>;`),
    ].join('\n'),
  });
  expect(await compile(folder)).toEqual([]);
});

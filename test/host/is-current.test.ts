import { join } from 'node:path';
import { expect, test } from 'vitest';
import { isCurrent } from '../../src/host/write-file.js';
import { makeFolder } from '../support/folders.js';

const text = 'é;\n'.repeat(3);

test.each([
  ['the same text', text, true],
  ['CRLF', text.replaceAll('\n', '\r\n'), true],
  ['a stray carriage return', text.replace(';', '\r;'), false],
  ['a line less', text.slice(3), false],
  ['a line more', `${text};\n`, false],
])('a file with %s', (_, saved, expected) => {
  expect(isCurrent(join(makeFolder({ 'out.ts': saved }), 'out.ts'), text)).toBe(expected);
});

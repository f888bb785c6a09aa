import { readdirSync, readFileSync, renameSync } from 'node:fs';
import type * as Fs from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { nodeHost } from '../../src/host/node-host.js';
import { makeFolder } from '../support/folders.js';

vi.mock('node:fs', async (original) => {
  const fs = await original<typeof Fs>();
  return { ...fs, renameSync: vi.fn(fs.renameSync) };
});

function failOnce(code: string) {
  vi.mocked(renameSync).mockImplementationOnce(() => {
    throw Object.assign(new Error(code), { code });
  });
}

test('a write is tried again while another program holds the file', () => {
  const folder = makeFolder({ 'out.ts': 'old' });
  ['EPERM', 'EBUSY', 'EACCES'].forEach(failOnce);
  nodeHost().write(join(folder, 'out.ts'), 'new');
  expect(readFileSync(join(folder, 'out.ts'), 'utf8')).toBe('new');
});

test('any other failure leaves the old file, and nothing beside it', () => {
  const folder = makeFolder({ 'out.ts': 'old' });
  failOnce('ENOSPC');
  expect(() => nodeHost().write(join(folder, 'out.ts'), 'new')).toThrow('ENOSPC');
  expect(readFileSync(join(folder, 'out.ts'), 'utf8')).toBe('old');
  expect(readdirSync(folder)).toEqual(['out.ts']);
});

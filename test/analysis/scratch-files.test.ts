import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ScratchFiles } from '../../src/analysis/probe/scratch-files.js';
import { makeFolder, writeFiles } from '../support/folders.js';

test.for(['src', 'src/types', 'not/yet/there'])(
  'a file that is saved in %s while the compiler runs is kept',
  async (outputFolder) => {
    const folder = makeFolder({ 'src/main.ts': '' });
    const files = new ScratchFiles(join(folder, outputFolder, 'out.ts'));
    files.add('probe.ts', '');
    await files.whileWritten(async () =>
      writeFiles(folder, { [`${outputFolder}/mine.ts`]: 'mine' }),
    );

    expect(readFileSync(join(folder, outputFolder, 'mine.ts'), 'utf8')).toBe('mine');
    const left = readdirSync(folder, { recursive: true, encoding: 'utf8' });
    expect(left.filter((name) => name.includes('.genever-audit'))).toEqual([]);
  },
);

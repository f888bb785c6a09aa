import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ScratchFiles } from '../../src/analysis/probe/scratch-files.js';
import { clearLeftovers, newScratchPrefix } from '../../src/analysis/probe/scratch-names.js';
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

test('only the files of runs that have ended are cleared', () => {
  const running = newScratchPrefix();
  const { pid } = spawnSync(process.execPath, ['--version']);
  const ended = running.replace(String(process.pid), String(pid));
  const elsewhere = (time: number) => `.genever-audit-${pid}-000000.${time.toString(36)}.0-`;
  const kept = [`${running}probe.ts`, `${elsewhere(Date.now())}probe.ts`, '.genever-audit-notes'];
  const cleared = [
    `${ended}probe.ts`,
    `${ended}declarations/index.d.ts`,
    `.${ended}probe.ts.${pid}.tmp`,
    `${elsewhere(0)}probe.ts`,
    `.genever-audit-${pid}-probe.ts`,
  ];
  const folder = makeFolder(Object.fromEntries([...kept, ...cleared].map((name) => [name, ''])));
  clearLeftovers([folder, join(folder, 'missing')]);
  expect(readdirSync(folder).sort()).toEqual(kept.sort());
});

import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { messageOf, type Report } from '../diagnostics/report.js';
import { statOf } from '../project/disk.js';
import { writeAtomically } from './write-output.js';

/** Adds a `codegen` script to package.json if it has none. Returns the command that generates. */
export function addScript(report: Report): string {
  const path = resolve('package.json');
  const exists = statOf(path);
  let text = '{\n  "private": true,\n  "type": "module"\n}\n';
  let manifest: { scripts?: Record<string, string> };
  try {
    if (exists) text = readFileSync(path, 'utf8');
    manifest = JSON.parse(text.replace(/^\uFEFF/, '')) as typeof manifest;
    const existing = manifest.scripts?.codegen;
    if (existing !== undefined) {
      console.log('Kept the script "codegen" in package.json.');
      return existing === 'genever' ? 'npm run codegen' : 'npx genever';
    }
  } catch (error) {
    report.add('file-unreadable', `package.json: ${messageOf(error)}`, {
      fix: 'Correct it, and run init again.',
    });
    return 'npx genever';
  }

  manifest.scripts = { ...manifest.scripts, codegen: 'genever' };
  const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
  const updated = `${JSON.stringify(manifest, null, indent)}\n`.replaceAll(
    '\n',
    text.includes('\r\n') ? '\r\n' : '\n',
  );
  writeAtomically(path, updated, report);
  console.log(exists ? 'Added the script "codegen" to package.json.' : 'Created package.json.');
  return 'npm run codegen';
}

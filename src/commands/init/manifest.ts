import { resolve } from 'node:path';
import { messageOf, type Report } from '../../diagnostics/report.js';
import { readBytes, statOf } from '../../host/disk.js';
import { writeAtomically } from '../../host/write-file.js';

type Scripts = Record<string, string>;

interface Manifest {
  type?: string;
  scripts?: Scripts;
}

/** Adds to package.json what it lacks. Gives the scripts that it has afterwards. */
export function completeManifest(wanted: Scripts, isModule: boolean, report: Report): Scripts {
  const path = resolve('package.json');
  const exists = statOf(path);
  let text = '{\n  "private": true,\n  "type": "module"\n}\n';
  let manifest: Manifest;
  let scripts: Scripts;
  try {
    if (exists) text = readBytes(path).toString();
    manifest = JSON.parse(text.replace(/^\uFEFF/, '')) as Manifest;
    scripts = { ...manifest.scripts };
  } catch (error) {
    report.add('file-unreadable', `package.json: ${messageOf(error)}`, {
      fix: 'Correct it, and run init again.',
    });
    return {};
  }

  const changes: string[] = [];
  if (isModule && !hasChosenType(manifest)) {
    manifest.type = 'module';
    changes.push('Set "type": "module" in package.json.');
  }
  for (const [name, command] of Object.entries(wanted)) {
    if (name in scripts) console.log(`Kept the script "${name}" in package.json.`);
    else {
      scripts[name] = command;
      changes.push(`Added the script "${name}" to package.json.`);
    }
  }
  if (changes.length === 0) return scripts;

  const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
  const updated = `${JSON.stringify({ ...manifest, scripts }, null, indent)}\n`;
  writeAtomically(path, text.includes('\r\n') ? updated.replaceAll('\n', '\r\n') : updated, report);
  console.log(exists ? changes.join('\n') : 'Created package.json.');
  return scripts;
}

/** From npm 11 on, `npm init` writes "commonjs" unasked, beside its stub of a test script. */
function hasChosenType({ type, scripts }: Manifest): boolean {
  const isNpmDefault = type === 'commonjs' && /no test specified/.test(scripts?.test ?? '');
  return type !== undefined && !isNpmDefault;
}

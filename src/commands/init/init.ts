import { join, resolve } from 'node:path';
import { literal } from '../../../templates/literals.js';
import { messageOf, Report } from '../../diagnostics/report.js';
import { currentHost, readBytes, statOf } from '../../host/disk.js';
import { findPackage } from '../../host/packages.js';
import { displayPath } from '../../host/paths.js';
import { findConfig } from '../../workspace/config/config-file.js';
import { formatWithPrettier } from '../../workspace/output/format.js';
import { EXIT, showDiagnostics } from '../terminal.js';
import { discoverSchema, hasCode, inspectTsconfig } from './folder.js';
import { completeManifest } from './manifest.js';

const START = 'genever && tsc && node dist/main.js';

export async function init(): Promise<number> {
  const report = new Report();
  const pointers = discoverSchema();
  const existingConfig = findConfig();
  const tsconfig = inspectTsconfig();
  const isBare = pointers.length === 0 && !existingConfig;
  const isNew = !existingConfig && !hasCode();
  // Under another tsconfig, the compiled file could be anywhere.
  const canStart = isBare && isNew && !tsconfig;

  if (existingConfig) console.log(`Kept ${displayPath(existingConfig)}.`);
  else {
    const config = template('codegen.ts');
    const list = `[${pointers.map(literal).join(', ')}]`;
    const text = pointers.length > 0 ? config.replace(/\['schema.*\]/, () => list) : config;
    await create('codegen.ts', text, report);
  }
  await create('tsconfig.json', tsconfigThatCompiles(), report);
  if (isBare) {
    await create('schema/schema.graphql', template('schema.graphql'), report);
    await create('src/resolvers.ts', template('resolvers.ts'), report);
  }
  if (canStart) await create('src/main.ts', template('main.ts'), report);
  const wanted = { codegen: 'genever', ...(canStart && { start: START }) };
  const scripts = completeManifest(wanted, isNew && !tsconfig?.mayBeCommonJs, report);
  if (tsconfig?.mayBeLax)
    console.log('Set "strict": true in tsconfig.json. Without it, a null can go anywhere.');

  showDiagnostics(report.diagnostics);
  if (report.errorCount > 0) return EXIT.failed;
  const first = existingConfig
    ? "see that an output in the config lists 'genever/plugin', and "
    : '';
  const commands = [...installCommands(), firstRun(scripts)];
  const then = isBare
    ? 'edit schema/schema.graphql, and the compiler says what src/resolvers.ts lacks'
    : 'declare `const resolvers: Resolvers = {}` with the generated type, and `npx tsc` says what it lacks';
  console.log(`\nNext: ${first}run\n\n  ${commands.join('\n  ')}\n\nThen ${then}.`);
  return EXIT.done;
}

function installCommands(): string[] {
  const missing = ['typescript', '@types/node'].filter((name) => !findPackage(name));
  return missing.length > 0 ? [`npm install --save-dev ${missing.join(' ')}`] : [];
}

function firstRun({ start, codegen }: Record<string, string>): string {
  if (start === START) return 'npm start';
  return codegen === 'genever' ? 'npm run codegen' : 'npx genever';
}

/** `tsc` fails on types that are named and not installed, so those are left for it to find. */
function tsconfigThatCompiles(): string {
  const text = template('tsconfig.json');
  const compiler = findPackage('typescript')?.version;
  if (!compiler || findPackage('@types/node')) return text;
  // Before version 6, that is the default and has no spelling.
  return parseInt(compiler) < 6 ? text.replace(/.*"types".*\n/, '') : text.replace('"node"', '"*"');
}

function template(name: string): string {
  return readBytes(join(__dirname, '../init', name)).toString();
}

async function create(name: string, text: string, report: Report): Promise<void> {
  const path = resolve(name);
  try {
    if (statOf(path)) return console.log(`Kept ${name}.`);
    // The templates are formatted already. This gives them the project's own style, if it has one.
    const formatted = await formatWithPrettier(text, path, new Report());
    currentHost().create(path, formatted ?? text);
    console.log(`Created ${name}.`);
  } catch (error) {
    // A link to nothing is in the way, too.
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (code === 'EEXIST' && syscall === 'open') return console.log(`Kept ${name}.`);
    report.add('output-unwritable', `${name}: ${messageOf(error)}`);
  }
}

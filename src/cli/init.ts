import { lstatSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { messageOf, Report } from '../diagnostics/report.js';
import { literal } from '../plan/literals.js';
import { formatWithPrettier } from '../project/format.js';
import { statOf } from '../project/disk.js';
import { displayPath } from '../project/paths.js';
import { addScript } from './add-script.js';
import { findConfig } from './config-file.js';
import { discoverSchema } from './discover-schema.js';
import { EXIT, showDiagnostics } from './terminal.js';

export async function init(): Promise<number> {
  const report = new Report();
  const pointers = discoverSchema();
  const existingConfig = findConfig(undefined);

  if (existingConfig) console.log(`Kept ${displayPath(existingConfig)}.`);
  else {
    const config = template('codegen.ts');
    const list = `[${pointers.map(literal).join(', ')}]`;
    await create(
      'codegen.ts',
      pointers.length > 0 ? config.replace(/\['schema.*\]/, () => list) : config,
      report,
    );
  }
  await create('tsconfig.json', template('tsconfig.json'), report);
  const isBare = pointers.length === 0 && !existingConfig;
  if (isBare) {
    await create('schema/schema.graphql', template('schema.graphql'), report);
    await create('src/resolvers.ts', template('resolvers.ts'), report);
  }
  const command = addScript(report);
  if (mayBeLax())
    console.log('Set "strict": true in tsconfig.json. Without it, a null can go anywhere.');

  showDiagnostics(report.diagnostics);
  if (report.errorCount > 0) return EXIT.failed;
  const first = existingConfig ? "see that an output in the config lists 'genever/plugin', " : '';
  const then = isBare
    ? 'edit the schema and src/resolvers.ts'
    : 'declare `const resolvers: Resolvers = {}` with the generated type';
  console.log(
    `\nNext: ${first}run \`${command}\`, ${then}, and let \`npx tsc\` say what is missing.`,
  );
  return EXIT.done;
}

/** A tsconfig may hold comments, and TypeScript is not ours to load, so this goes by the text. */
function mayBeLax(): boolean {
  const text = statOf('tsconfig.json')?.isFile() ? readFileSync('tsconfig.json', 'utf8') : '';
  const settings = text.replace(/^\s*\/\/.*/gm, '');
  return (
    /"strict(NullChecks)?"\s*:\s*false/.test(settings) ||
    !/"(strict|extends|references)"/.test(settings)
  );
}

function template(name: string): string {
  return readFileSync(join(__dirname, '../init', name), 'utf8');
}

async function create(name: string, text: string, report: Report): Promise<void> {
  const path = resolve(name);
  try {
    if (lstatSync(path, { throwIfNoEntry: false })) return console.log(`Kept ${name}.`);
    // The templates are formatted already. This gives them the project's own style, if it has one.
    const formatted = await formatWithPrettier(text, path, new Report());
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, formatted ?? text, { flag: 'wx' });
    console.log(`Created ${name}.`);
  } catch (error) {
    report.add('output-unwritable', `${name}: ${messageOf(error)}`);
  }
}

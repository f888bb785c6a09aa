import { literal } from '../../../templates/literals.js';
import type { Stub } from '../../../templates/stubs.js';
import type { Addition } from '../../analysis/stubs/add-stubs.js';
import type { PlannedModule } from '../../analysis/stubs/plan-modules.js';
import type { Scaffold } from '../../analysis/stubs/plan-scaffolds.js';
import { displayPath, isDeclarationFile } from '../../host/paths.js';
import { abridgeNames } from '../phrases.js';

const MOST_NAMES = 5;
const MAP_IS_PART =
  'A map that is declared `: Resolvers` is now only a part. End it with `satisfies ResolverModule` instead.';

export const ADD_THEM = 'To insert stubs into the modules that exist, run this again with --add.';
export const FILL_THEM = 'Next: fill in the stubs. tsc lists them.';

export function printWritten({ path, file, stubs }: PlannedModule): string {
  return `Wrote ${displayPath(path)}, with ${countOf(stubs)} for ${file}.`;
}

export function printAdded({ path, stubs }: Addition): string {
  return `Added ${countOf(stubs)} to ${displayPath(path)}: ${namesOf(stubs)}.`;
}

export function printSkipped({ occupant, file, needed, stubs }: PlannedModule): string {
  if (!occupant)
    return `Skipped ${file}: ${needed.length > 0 ? 'its resolvers are written' : 'it needs no resolver'}.`;
  const names = namesOf(stubs);
  return `Kept ${displayPath(occupant)}.${names && ` ${file} still needs ${names}.`}`;
}

export function printUnplaced({ file, stubs }: PlannedModule): string {
  const names = stubs.map(({ coordinate }) => coordinate).join(', ');
  return `Could not place ${names}: no object literal of ${file}'s resolvers can take another key. Write ${stubs.length === 1 ? 'it' : 'them'} by hand.`;
}

function countOf({ length }: readonly Stub[]): string {
  return length === 1 ? '1 stub' : `${length} stubs`;
}

function namesOf(stubs: readonly Stub[]): string {
  return abridgeNames(
    stubs.map(({ coordinate }) => coordinate),
    MOST_NAMES,
  );
}

export function printNextStep(
  created: readonly PlannedModule[],
  { modules, hasWholeMap, server: { outputPath } }: Scaffold,
): string {
  const hasOthers = modules.some(
    ({ occupant, needed, stubs }) => occupant ?? stubs.length < needed.length,
  );
  const list = [
    ...(hasOthers ? ['/* the modules that you have, */'] : []),
    created.map(({ binding }) => binding).join(', '),
  ].join(' ');
  const lines = created.map(
    ({ binding, specifier }) => `import { ${binding} } from ${literal(specifier)};`,
  );
  // A declaration file has no `createSchema`.
  const hasWiring = !isDeclarationFile(outputPath);
  lines.push(
    hasWiring
      ? `export const schema = createSchema([${list}]);`
      : `export const resolvers = [${list}];`,
  );
  const next = `Next: fill in the stubs, and pass the modules to ${hasWiring ? 'createSchema' : 'your server'}. Beside ${displayPath(outputPath)}:`;
  const code = lines.map((line) => `  ${line}`).join('\n');
  return [next, code, ...(hasWholeMap ? [MAP_IS_PART] : [])].join('\n\n');
}

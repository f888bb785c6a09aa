import { literal } from '../../../templates/literals.js';
import { displayPath, isDeclarationFile } from '../../host/paths.js';
import type { Server } from '../../workspace/servers/server.js';
import type { PlannedModule } from '../../analysis/stubs/plan-modules.js';

const MOST_NAMES = 5;

export function printWritten({ path, file, stubs }: PlannedModule): string {
  const count = stubs.length === 1 ? '1 stub' : `${stubs.length} stubs`;
  return `Wrote ${displayPath(path)}, with ${count} for ${file}.`;
}

export function printSkipped({ occupant, file, needed, stubs }: PlannedModule): string {
  if (!occupant)
    return `Skipped ${file}: ${needed.length > 0 ? 'its resolvers are written' : 'it owes no resolver'}.`;
  const names = stubs
    .slice(0, MOST_NAMES)
    .map(({ coordinate }) => coordinate)
    .join(', ');
  const more = stubs.length > MOST_NAMES ? ` and ${stubs.length - MOST_NAMES} more` : '';
  return `Kept ${displayPath(occupant)}.${names && ` ${file} still owes ${names}${more}.`}`;
}

export function printNextStep(
  created: readonly PlannedModule[],
  all: readonly PlannedModule[],
  { outputPath }: Server,
): string {
  const hasOthers = all.some(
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
  return [
    `Next: fill in the stubs, and pass the modules to ${hasWiring ? 'createSchema' : 'your server'}. Beside ${displayPath(outputPath)}:`,
    '',
    ...lines.map((line) => `  ${line}`),
    ...(hasOthers
      ? [
          '',
          'A map that is declared `: Resolvers` is now only a part. End it with `satisfies ResolverModule` instead.',
        ]
      : []),
  ].join('\n');
}

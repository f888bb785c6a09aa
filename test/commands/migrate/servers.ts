// Servers on typescript-resolvers, in each style of the audit's tests and with more kinds of type.
import fc from 'fast-check';
import { RESOLVERS, ROWS, SDL, STYLES } from '../../analysis/server-styles.js';

export const MODELS = Object.entries({
  mappers: { mappers: { Ship: './rows.js#ShipRow', Port: './rows.js#PortRow' } },
  'no mappers': {},
  'a partial mapper': { defaultMapper: 'Partial<{T}>' },
});

export const SCHEMA = `${SDL}
enum Rig { GAFF_CUTTER  SLOOP }
input Search { rig: Rig  most: Int = 2 }
type Buoy { rig: Rig!  light: String }
type Wreck { fathoms: Int! }
union Find = Buoy | Wreck
extend type Query { finds(search: Search!): [Find!]! }`;

/** Each root field is asked for apart, so that a missing resolver blanks no other answer. */
export const QUERIES = [
  ...['ships', 'ship'].map((field) => `{ ${field} { id name crew motto home { code } } }`),
  ...['ports', 'port'].map((field) => `{ ${field} { id code berths note } }`),
  '{ tide }',
  '{ depth }',
  'mutation { launch { name } }',
  'mutation { dredge }',
  '{ finds(search: { rig: SLOOP }) { ... on Buoy { rig light } ... on Wreck { fathoms } } }',
];

const FINDS = {
  'fits strict types': `[{ rig: search.rig ?? Rig.GaffCutter, light: null }, { fathoms: search.most ?? 0 }]`,
  'leaves a key out': `[{ rig: search.rig ?? Rig.GaffCutter }, { fathoms: search.most ?? 0 }]`,
};

const finds = (value: string) => `import { Rig, type Resolvers } from './out.js';
// What the sonar shows.
export const finds: Resolvers = {
  Query: { finds: (_, { search }) => ${value} },
  Find: { __resolveType: (found) => ('rig' in found ? 'Buoy' : 'Wreck') },
};\n`;

/** Gives the style's builder one more module. */
function withFinds(main: string) {
  const joined = main.replace(
    /typeDefs, resolvers(?:: ([^]*?))? \}\)(?=;|, \{\n)/,
    (_, given = 'resolvers') =>
      `typeDefs, resolvers: [finds, ${/^(\[|maps|Object)/.test(given) ? '...' : ''}${given}] })`,
  );
  return `import { finds } from './finds.js';\n${joined}`;
}

// The two lists stay, so that each type has a value to be judged by.
const deletable = RESOLVERS.filter(({ value }) => !value.startsWith('['));

const traits = fc.record({
  kind: fc.nat(MODELS.length - 1),
  gone: fc.oneof(fc.constant([]), fc.subarray(deletable, { minLength: 1, maxLength: 3 })),
  found: fc.constantFrom(...Object.values(FINDS)),
  hasOldError: fc.boolean(),
  isFromWindows: fc.boolean(),
});

/** No style comes twice until all have come. */
export function sampleServers(seed: number, count: number) {
  const names = Object.keys(STYLES);
  const [styles] = fc.sample(fc.shuffledSubarray(names, { minLength: names.length }), {
    seed,
    numRuns: 1,
  });
  return fc.sample(traits, { seed, numRuns: count, unbiased: true }).map((one, index) => {
    const style = styles[index % styles.length];
    const kept = RESOLVERS.filter((resolver) => !one.gone.includes(resolver));
    const written = STYLES[style](kept, one.gone) as Record<string, string>;
    const oldError = one.hasOldError ? "export const knots: number = 'six';\n" : '';
    const code = Object.entries({
      ...written,
      'main.ts': withFinds(written['main.ts']),
      'finds.ts': finds(one.found) + oldError,
      'rows.ts': ROWS,
    }).map(([name, text]) => [
      name,
      one.isFromWindows ? `\uFEFF${text.replaceAll('\n', '\r\n')}` : text,
    ]);
    const gone = one.gone.map(({ type, field }) => `${type}.${field}`);
    const files: Record<string, string> = Object.fromEntries(code);
    return { ...one, style, models: MODELS[one.kind][0], gone, files };
  });
}

// One small server, written in each of the ways in which real ones put their resolvers together.
import type { Files } from '../support/folders.js';

export const SDL = `
type Query { ships: [Ship!]!  ports: [Port!]!  ship: Ship  port: Port  tide: Int!  depth: Int }
type Mutation { launch: Ship!  dredge: Boolean }
type Ship { id: ID!  name: String!  crew: Int  motto: String  home: Port }
type Port { id: ID!  code: String!  berths: Int  note: String }`;

export const ROWS = `
export interface ShipRow { id: string; name: string }
export interface PortRow { id: string; code: string }
export const ship: ShipRow = { id: '1', name: 'Argo' };
export const port: PortRow = { id: '2', code: 'IOL' };`;

export interface Resolver {
  module: string;
  type: string;
  field: string;
  value: string;
}

const inModule = (module: string, values: Record<string, string>): Resolver[] =>
  Object.entries(values).map(([coordinate, value]) => {
    const [type = '', field = ''] = coordinate.split('.');
    return { module, type, field, value };
  });

/** Each is needed, since no row has such a property. */
export const RESOLVERS = [
  ...inModule('fleet', {
    'Query.ships': '[ship]',
    'Query.ship': 'ship',
    'Query.tide': '3',
    'Mutation.launch': 'ship',
    'Ship.crew': '50',
    'Ship.motto': "'Onward'",
    'Ship.home': 'port',
  }),
  ...inModule('harbour', {
    'Query.ports': '[port]',
    'Query.port': 'port',
    'Query.depth': '12',
    'Mutation.dredge': 'true',
    'Port.berths': '8',
    'Port.note': "'Tidal'",
  }),
];

const TYPES = ['Query', 'Mutation', 'Ship', 'Port'];
const MODULES = ['fleet', 'harbour'];

const head = (up = '.') => `import { port, ship } from '${up}/rows.js';
import type { Resolvers, ${TYPES.map((type) => `${type}Resolvers`).join(', ')} } from '${up}/out.js';\n`;

const arrow = ({ field, value }: Resolver) => `${field}: () => ${value}`;
const ofType = (all: Resolver[], type: string) => all.filter((one) => one.type === type);
const ofModule = (all: Resolver[], module: string) => all.filter((one) => one.module === module);
const fieldsOf = (all: Resolver[], type: string, entry = arrow) =>
  `{ ${ofType(all, type).map(entry).join(', ')} }`;
const mapOf = (all: Resolver[], entry = arrow) =>
  `{\n${TYPES.filter((type) => ofType(all, type).length > 0)
    .map((type) => `  ${type}: ${fieldsOf(all, type, entry)},\n`)
    .join('')}}`;

const serve = (resolvers: string) =>
  `export const schema = makeExecutableSchema({ typeDefs, resolvers: ${resolvers} });`;

const main = (body: string): Files => ({
  'main.ts': `import { readFileSync } from 'node:fs';
import { makeExecutableSchema } from '@graphql-tools/schema';
${head()}const typeDefs = readFileSync('schema.graphql', 'utf8');\n${body}\n`,
});

const modules = (kept: Resolver[]): Files =>
  Object.fromEntries(
    MODULES.map((name) => [
      `modules/${name}.ts`,
      `${head('..')}export const ${name}: Resolvers = ${mapOf(ofModule(kept, name))};`,
    ]),
  );

/** The two modules, and a main file that joins them. */
const joined = (kept: Resolver[], body: string): Files => ({
  ...modules(kept),
  ...main(
    MODULES.map((name) => `import { ${name} } from './modules/${name}.js';\n`).join('') + body,
  ),
});

/** `gone` are the resolvers that the server must not get. Some styles leave their code behind. */
export const STYLES: Record<string, (kept: Resolver[], gone: Resolver[]) => Files> = {
  'one map': (kept) => main(`const resolvers: Resolvers = ${mapOf(kept)};\n${serve('resolvers')}`),

  'modules in an array': (kept) => joined(kept, serve('[fleet, harbour]')),

  spreads: (kept) =>
    joined(
      kept,
      serve(`{ ...fleet, ...harbour,
        Query: { ...fleet.Query, ...harbour.Query },
        Mutation: { ...fleet.Mutation, ...harbour.Mutation } }`),
    ),

  'a shallow helper that loses some': (kept, gone) =>
    main(`const deepMerge = (...maps: Resolvers[]): Resolvers => Object.assign({}, ...maps);
      const earlier: Resolvers = ${mapOf(gone)};
      const later: Resolvers = { ${TYPES.map((type) => `${type}: ${fieldsOf(kept, type)}`).join(', ')} };
      ${serve('deepMerge(earlier, later)')}`),

  'a deep helper': (kept) =>
    joined(
      kept,
      `function assign(maps: Resolvers[]) {
        const all: Record<string, any> = {};
        for (const map of maps)
          for (const [type, fields] of Object.entries(map)) all[type] = { ...all[type], ...fields };
        return all;
      }
      ${serve('assign([fleet, harbour])')}`,
    ),

  mergeResolvers: (kept) =>
    joined(
      kept,
      `import { mergeResolvers } from '@graphql-tools/merge';
      ${serve('mergeResolvers([fleet, harbour])')}`,
    ),

  'mergeResolvers with exclusions': (_, gone) =>
    joined(
      RESOLVERS,
      `import { mergeResolvers } from '@graphql-tools/merge';
      const exclusions = ${JSON.stringify(gone.map(({ type, field }) => `${type}.${field}`))};
      ${serve('mergeResolvers([fleet, harbour], { exclusions })')}`,
    ),

  'a loop over a folder': (kept) => ({
    ...modules(kept),
    ...main(`import { readdirSync } from 'node:fs';
      const maps: Resolvers[] = [];
      for (const name of readdirSync('modules'))
        maps.push(...Object.values<Resolvers>(await import(\`./modules/\${name}\`)));
      ${serve('maps')}`),
  }),

  barrels: (kept) => ({
    ...modules(kept),
    'modules/index.ts': MODULES.map((name) => `export * from './${name}.js';`).join('\n'),
    ...main(`import * as all from './modules/index.js';\n${serve('Object.values(all)')}`),
  }),

  'typed functions and spread options': (kept) => ({
    'functions.ts':
      head() +
      RESOLVERS.map(
        ({ type, field, value }) =>
          `export const on${type}_${field}: ${type}Resolvers['${field}'] = () => ${value};\n`,
      ).join(''),
    ...main(`import * as functions from './functions.js';
      const resolvers: Resolvers = ${mapOf(kept, ({ type, field }) => `${field}: functions.on${type}_${field}`)};
      const options: { assumeValid?: boolean } = JSON.parse(process.env.OPTIONS ?? '{}');
      export const schema = makeExecutableSchema({ ...options, typeDefs, resolvers });`),
  }),

  classes: (kept) => {
    const classes = TYPES.map((type) => {
      const members = ofType(kept, type).map(({ field, value }) => `${field} = () => ${value};`);
      return `class ${type}Fields implements ${type}Resolvers { ${members.join(' ')} }\n`;
    });
    const entries = TYPES.map((type) => `${type}: new ${type}Fields()`);
    return main(classes.join('') + serve(`{ ${entries.join(', ')} }`));
  },

  wrappers: (kept) =>
    main(`import { mapSchema, MapperKind } from '@graphql-tools/utils';
      import { defaultFieldResolver } from 'graphql';
      const logged = <Args extends unknown[], Result>(resolve: (...args: Args) => Result) =>
        (...args: Args) => (console.log(args), resolve(...args));
      const resolvers: Resolvers = ${mapOf(kept, ({ field, value }) => `${field}: logged(() => ${value})`)};
      export const schema = mapSchema(makeExecutableSchema({ typeDefs, resolvers }), {
        [MapperKind.OBJECT_FIELD]: (field) => {
          const { resolve = defaultFieldResolver } = field;
          return { ...field, resolve: logged(resolve) };
        },
      });`),

  casts: (kept) => main(`const resolvers = ${mapOf(kept)} as Resolvers;\n${serve('resolvers')}`),

  'a mock mode': (kept) =>
    main(`import { addMocksToSchema } from '@graphql-tools/mock';
      const resolvers: Resolvers = ${mapOf(kept)};
      export const schema = process.env.MOCKED
        ? addMocksToSchema({ schema: makeExecutableSchema({ typeDefs }) })
        : makeExecutableSchema({ typeDefs, resolvers });`),
};

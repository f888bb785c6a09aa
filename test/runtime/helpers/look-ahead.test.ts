import fc from 'fast-check';
import { execute, parse, validate, versionInfo } from 'graphql';
import { lookAhead } from 'genever';
import { expect, test } from 'vitest';
import { misuse, SAME, server } from '../../support/servers.js';

const cast = {
  schema: `
    enum Unit { METRE FOOT }
    interface Being { name: String! friend: Being }
    type Human implements Being { name: String! friend: Being height(unit: Unit! = METRE, digits: Int): Int! find: Found }
    type Droid implements Being { name: String! friend: Being job: String! }
    union Found = Human | Droid
    type Ship { size: Int }
    type Query { hero: Being }`,
  config: { enumCase: 'lowercase' },
};

const service = server({
  ...cast,
  code: `import { lookAhead } from 'genever';
    export let seen: unknown;
    export const resolvers: Resolvers = {
      Query: {
        hero(_, __, ___, info) {
          const selected = lookAhead(info);
          const human = selected.on('Human');
          seen = {
            name: selected.has('name'),
            heights: human.allArgs('height'),
            first: human.args('height')?.unit,
            jobs: human.child('find').on('Droid').has('job'),
            friend: selected.child('friend').fields(),
          };
          return null;
        },
      },
      Human: { height: () => 2 },
    };`,
});

async function seenIn(query: string, variables?: Record<string, unknown>) {
  await service.run(query, variables);
  return (await service.load()).seen;
}

const crews = server({
  schema: `type Query { fleet: [Port!]! } type Port { ship: Ship! }
    input Rank { least: Int = 1 }
    type Ship { crew(first: Int = 10, rank: Rank): String }`,
  code: `import { lookAhead } from 'genever';
    export const foreseen: unknown[] = [];
    export const received: unknown[] = [];
    export const resolvers: Resolvers = {
      Query: { fleet: () => [{}] },
      Port: {
        ship(_, __, ___, info) {
          foreseen.push(...lookAhead(info).allArgs('crew'));
          return {};
        },
      },
      Ship: { crew: (_, args) => String(received.push(args)) },
    };`,
  config: { mappers: { Port: '{}', Ship: '{}' } },
});

const CREW = 'fragment Crew($n: Int) on Ship { crew(first: $n, rank: { least: $n }) }';

test.skipIf(versionInfo.major < 17).each([
  `{ fleet { ship { ...Crew(n: 2) } } } ${CREW}`,
  `query ($n: Int = 5) { fleet { ship { all: crew(first: $n) ...Crew } } } ${CREW}`,
  `{ fleet { a: ship { ...Crew(n: 2) } b: ship { ...Crew(n: 3) } } } ${CREW}`,
  `query ($unset: Int) { fleet { ship { ...Outer(m: $unset) } } }
    fragment Outer($m: Int = 4) on Ship { ... { ...Crew(n: $m) } } ${CREW}`,
  `{ a: fleet { ...Above(m: 6) } b: fleet { ...Above(m: 7, hides: true) } }
    fragment Above($m: Int, $hides: Boolean! = false) on Port {
      ship { crew(first: $m) other: crew @skip(if: $hides) }
    }`,
])('foresees the arguments that fragments pass on (%#)', async (query) => {
  const [schema, { foreseen, received }] = [await crews.schema(), await crews.load()];
  const document = parse(query, { experimentalFragmentArguments: true });
  expect(validate(schema, document)).toEqual([]);
  expect((await execute({ schema, document })).errors).toBeUndefined();
  expect(received).not.toEqual([]);
  expect(foreseen.splice(0)).toEqual(received.splice(0));
});

test('goes by name, and gives arguments as resolvers get them', async () => {
  const query =
    'query ($d: Int = 1) { hero { ... on Human { name: height tall: height(unit: FOOT, digits: $d) again: height } } }';
  expect(await seenIn(query)).toEqual({
    name: false,
    heights: [{ unit: 'metre' }, { unit: 'foot', digits: 1 }],
    first: 'metre',
    jobs: false,
    friend: [],
  });
});

test('merges repeated fields, and follows fragments and directives', async () => {
  const query = `query ($no: Boolean!) { hero { friend { name } ...H } hero { name @skip(if: $no) friend { friend { name } } } }
    fragment H on Found { ... on Human { find { ... on Being { ... on Droid { job } } } } }`;
  expect(await seenIn(query, { no: true })).toMatchObject({
    name: false,
    jobs: true,
    friend: ['name', 'friend'],
  });
  expect(await seenIn(query, { no: false })).toMatchObject({ name: true });
});

const FIELDS = {
  Being: ['name', 'friend'],
  Human: ['name', 'friend', 'height', 'find'],
  Droid: ['name', 'friend', 'job'],
  Found: [],
};
const CHILDREN = { friend: 'Being', find: 'Found' };
const directive = fc.constantFrom(
  '',
  '',
  '',
  '@skip(if: $yes)',
  '@skip(if: $no)',
  '@include(if: $yes)',
  '@include(if: $no)',
  '@skip(if: false) @include(if: false)',
);

/** `F0` and `F1` are named fragments, which `spreads` allows. */
function selections(type: string, depth: number, spreads: boolean): fc.Arbitrary<string> {
  const below = (child: string) =>
    depth > 0 ? selections(child, depth - 1, spreads) : fc.constant('{ __typename }');
  const fields = FIELDS[type].map((name: string) =>
    fc.tuple(
      fc.constantFrom('', `${name}Alias:`),
      fc.constant(name),
      directive,
      CHILDREN[name] ? below(CHILDREN[name]) : fc.constant(''),
    ),
  );
  const conditions =
    { Human: ['Human', 'Being', 'Found'], Droid: ['Droid', 'Being', 'Found'] }[type] ??
    Object.keys(FIELDS);
  const inline = fc
    .constantFrom('', ...conditions)
    .chain((on) =>
      fc.tuple(fc.constant(on ? `... on ${on}` : '...'), directive, below(on || type)),
    );
  const named = spreads ? [fc.tuple(fc.constantFrom('...F0', '...F1'), directive)] : [];
  return fc
    .array(fc.oneof(inline, ...fields, ...named), { minLength: 1, maxLength: 4 })
    .map((parts) => `{ ${parts.flat().join(' ')} }`);
}

test('reports exactly the fields that graphql then resolves', async () => {
  const { createSchema } = await service.load('generated');
  const queries = fc.tuple(
    selections('Being', 3, true),
    selections('Being', 1, false),
    selections('Found', 2, false),
  );
  let total = 0;
  fc.assert(
    fc.property(
      queries,
      fc.array(fc.constantFrom('Human', 'Droid'), { minLength: 6, maxLength: 6 }),
      ([body, f0, f1], typeAtDepth) => {
        const [predicted, resolved] = [new Set<string>(), new Set<string>()];
        const predict = (view, path: string[]) => {
          const narrowed = view.on(typeAtDepth[path.length]);
          for (const name of narrowed.fields()) {
            predicted.add([...path, name].join('.'));
            if (CHILDREN[name]) predict(narrowed.child(name), [...path, name]);
          }
        };
        const valueAt = (path: string[]) => ({ __typename: typeAtDepth[path.length], path });
        const record = ({ path }, _, __, { fieldName }) => {
          resolved.add([...path, fieldName].join('.'));
          return CHILDREN[fieldName] ? valueAt([...path, fieldName]) : 1;
        };
        const recording = (type: string) =>
          Object.fromEntries(FIELDS[type].map((name: string) => [name, record]));
        const schema = createSchema({
          Query: { hero: (_, __, ___, info) => (predict(lookAhead(info), []), valueAt([])) },
          Human: recording('Human'),
          Droid: recording('Droid'),
        });
        const document = parse(`query ($yes: Boolean! = true, $no: Boolean! = false) {
          hero ${body} unused: hero @skip(if: $yes) @include(if: $no) { ...F0 ...F1 }
        } fragment F0 on Being ${f0} fragment F1 on Found ${f1}`);
        expect(validate(schema, document)).toEqual([]);
        expect(execute({ schema, document })).not.toHaveProperty('errors');
        expect(predicted).toEqual(resolved);
        total += resolved.size;
      },
    ),
    { seed: 11, numRuns: 400 },
  );
  expect(total).toBeGreaterThan(500);
});

misuse('names and arguments are checked at any depth', {
  ...cast,
  code: `import { lookAhead } from 'genever'; ${SAME}
    const hero: Resolvers['Query']['hero'] = (_, __, ___, info) => {
      const selected = lookAhead(info);
      const args = selected.child('friend').child('friend').on('Human').args('height');
      same<typeof args, { unit: 'metre' | 'foot'; digits?: number | null } | undefined>();
      selected.has('nme'); // fails: "nme"
      selected.has('job'); // fails: "job"
      selected.child('name'); // fails: "name"
      selected.on('Ship'); // fails: "Ship"
      selected.on('Human').child('find').has('name'); // fails: parameter of type 'never'
      selected.child('friend').on('Droid').child('friend').has('height'); // fails: "height"
      return null;
    };`,
});

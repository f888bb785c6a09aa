import fc from 'fast-check';
import { buildSchema, lexicographicSortSchema, printSchema, validateSchema } from 'graphql';
import { expect, test } from 'vitest';
import { server } from '../../support/servers.js';
import { HAS_ONE_OF } from '../../support/versions.js';

const words = (text: string) => text.split(/\s+/);

const TYPE_NAMES =
  words(`abstract accessor any arguments as assert asserts async await bigint boolean
  break class const constructor declare default enum eval export extends false from function get global
  globalThis implements import in infer interface intrinsic is keyof let module namespace never new null
  number object of out override package readonly require exports satisfies set static string symbol this
  toString true type typeof undefined unique unknown using void yield NaN Infinity Array Date Error Function
  Map Object Omit Partial Pick Promise Record Symbol Resolvers ResolverModule Resolvers_ typeDefs createSchema
  createResolvers resolvers Modules Context Parent Args Value Maybe Scalars Resolver User user USER UserResolvers
  UserMapping User_ _ _1 QueryUserArgs QueryUser QueryResolvers UserUserArgs class_`);

const FIELD_NAMES =
  words(`user User _user id constructor toString valueOf hasOwnProperty prototype then
  new class default delete length name apply subscribe resolve values is`);

const text = fc
  .array(
    fc.constantFrom(
      '*/',
      '/*',
      '`',
      '${x}',
      '\\',
      '\\u0041',
      '"',
      '"""',
      "'",
      '\n',
      '\u2028',
      '@internal',
      '@ts-ignore',
      '$List',
      '</script>',
      'é😀',
      ' word ',
    ),
    { maxLength: 5 },
  )
  .map((parts) => JSON.stringify(parts.join('')));
const description = fc.oneof(fc.constant(''), text);
const deprecation = fc.oneof(
  { arbitrary: fc.constant(''), weight: 3 },
  text.map((reason) => `@deprecated(reason: ${reason})`),
);
const memberNames = fc.uniqueArray(fc.constantFrom(...FIELD_NAMES), { minLength: 1, maxLength: 4 });

function each(names: fc.Arbitrary<string[]>, write: (name: string) => fc.Arbitrary<string>[]) {
  return names.chain((list) => fc.tuple(...list.flatMap(write))).map((parts) => parts.join(' '));
}

const schemas = fc
  .uniqueArray(fc.constantFrom(...TYPE_NAMES), { minLength: 12, maxLength: 12 })
  .chain((names) => {
    const [scalar, enumA, enumB, inputA, inputB, oneOf, face, union, ...objects] = names;
    const leaves = [scalar, enumA, enumB, 'ID', 'Int', 'String'];
    const typeOf = (named: string[], forms: string[]) =>
      fc
        .tuple(fc.constantFrom(...named), fc.constantFrom(...forms))
        .map(([name, form]) => form.replace('#', name));
    const nullable = ['#', '[#!]', '[[#]!]'];
    const inputType = typeOf([...leaves, inputA, inputB, oneOf], nullable);
    const outputType = typeOf(
      [...leaves, face, union, 'Query', ...objects],
      [...nullable, '#!', '[#]!'],
    );
    const { constant } = fc;
    const inputs = each(memberNames, (name) => [description, constant(`${name}:`), inputType]);
    const defaulted = text.map((value) => `extra: String! = ${value}`);
    const args = fc.oneof(
      constant(''),
      fc.tuple(inputs, defaulted).map((parts) => `(${parts.join(' ')})`),
    );
    const fields = each(memberNames, (name) => [
      description,
      constant(name),
      args,
      constant(':'),
      outputType,
      deprecation,
    ]);
    const values = each(memberNames, (name) => [description, constant(name), deprecation]);
    const define = (head: string, body: fc.Arbitrary<string>, shared = '') =>
      fc
        .tuple(description, body)
        .map(([doc, members]) => `${doc} ${head} { ${members} ${shared} }`);
    return fc
      .tuple(
        description.map((doc) => `${doc} scalar ${scalar}`),
        description.map((doc) => `${doc} union ${union} = ${objects.slice(1).join(' | ')}`),
        ...[enumA, enumB].map((name) => define(`enum ${name}`, values)),
        ...[inputA, inputB, HAS_ONE_OF ? `${oneOf} @oneOf` : oneOf].map((name) =>
          define(`input ${name}`, inputs, 'leaf: ID'),
        ),
        define(`interface ${face}`, constant('shared(a: Int): ID')),
        ...objects.map((name) =>
          define(`type ${name} implements ${face}`, fields, 'shared(a: Int): ID!'),
        ),
        define('type Query', fields),
      )
      .map((definitions) => ({ sdl: definitions.join('\n'), objects }));
  });

const CONFIGS = [
  () => ({}),
  (objects: string[]) => ({
    mappers: { [objects[0]]: '{ id: string }', [objects[1]]: 'Partial<{T}>' },
  }),
  () => ({ loose: true }),
  (objects: string[]) => ({
    loose: objects.slice(0, 2),
    namingConvention: 'change-case-all#pascalCase',
    typesSuffix: '_',
  }),
];

const canonical = (schema) => printSchema(lexicographicSortSchema(schema));

for (const [index, { sdl, objects }] of fc
  .sample(schemas, { seed: 20261221, numRuns: Number(process.env.RANDOM_SCHEMAS ?? 80) })
  .entries()) {
  const compiled = server({
    schema: sdl,
    byCommand: true,
    config: CONFIGS[index % CONFIGS.length](objects),
  });
  test(`random schema ${index} compiles, and builds the schema that it was given`, async () => {
    const built = (await compiled.load('generated')).createSchema({});
    expect(validateSchema(built)).toEqual([]);
    expect(canonical(built)).toBe(canonical(buildSchema(sdl)));
  });
}

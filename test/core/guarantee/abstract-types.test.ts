import { rule } from '../../support/servers.js';
import { hasTypeScript } from '../../support/versions.js';

const shapes = `type Circle { radius: Int! } type Square { side: Int! }`;

rule('a union value carries __typename', {
  schema: `type Query { all: [Shape!]! } union Shape = Circle | Square ${shapes}`,
  config: { mappers: { Square: './models.js#SquareRow' } },
  models: `export interface SquareRow { width: number }`,
  code: `export const resolvers: Resolvers = {
    Query: { all: () => [{ __typename: 'Circle', radius: 1 }, { __typename: 'Square', width: 2 }] },
    Square: { side: (square) => square.width },
  };`,
  query: '{ all { ... on Circle { radius } ... on Square { side } } }',
  data: { all: [{ radius: 1 }, { side: 2 }] },
  breaks: {
    'an untagged value': { code: ["__typename: 'Circle', ", ''], at: 'all', says: '__typename' },
    "one member's tag on another's value": {
      code: ["'Square', width", "'Circle', width"],
      at: 'all',
      // TypeScript 5.0 blames the tag, where later ones blame the property.
      says: hasTypeScript('5.1') ? 'width' : `'"Circle"' is not assignable`,
    },
    'a type that has left the union': {
      schema: ['Circle | Square', 'Square'],
      at: 'all',
      says: '"Circle"',
    },
  },
});

rule('interfaces that implement interfaces, with narrower results and more arguments', {
  schema: `
    type Query { node: Node! }
    interface Node { next: Node name(upper: Boolean): String }
    interface Item implements Node { next: Item name(upper: Boolean): String }
    type Book implements Item & Node { next: Book name(upper: Boolean, suffix: String): String! }
    type Tag implements Node { next: Node name(upper: Boolean): String }`,
  code: `export const resolvers: Resolvers = {
    Query: { node: () => ({ __typename: 'Book', next: { next: null } }) },
    Book: { name: (_, { suffix }) => 'book' + (suffix ?? '') },
    Tag: { name: () => null },
  };`,
  query: '{ node { name next { __typename ... on Book { name(suffix: "s") } } } }',
  data: { node: { name: 'book', next: { __typename: 'Book', name: 'books' } } },
  breaks: {
    "the interface's wider result": {
      code: ["'book' + (suffix ?? '')", 'suffix'],
      at: 'Book:',
      says: 'is not assignable',
    },
    "another implementer's argument": {
      code: ['() => null', '(_, args) => args.suffix'],
      at: 'Tag:',
      says: "'suffix' does not exist on type 'TagNameArgs'",
    },
  },
});

for (const [way, mark, config] of [
  ['@resolver', '@resolver', {}],
  ['forceResolvers', '', { forceResolvers: ['Shape'] }],
  ['a mapper', '', { mappers: { Shape: '{ radius: number } | { side: number }' } }],
] as const) {
  rule(`untagged values, by ${way}`, {
    schema: `type Query { one: Shape! } union Shape ${mark} = Circle | Square ${shapes} type Line { length: Int! }`,
    config,
    code: `export const resolvers: Resolvers = {
      Query: { one: () => ({ side: 2 }) },
      Shape: { __resolveType: (shape) => ('side' in shape ? 'Square' : 'Circle') },
    };`,
    query: '{ one { __typename } }',
    data: { one: { __typename: 'Square' } },
    breaks: {
      'no __resolveType': {
        code: ['Shape: {', '// {'],
        at: 'resolvers',
        says: "'Shape' is missing",
      },
      'a name outside the union': {
        code: [": 'Circle'", ": 'Line'"],
        at: '__resolveType',
        says: '"Line"',
      },
      'no name': { code: [": 'Circle'", ': undefined'], at: '__resolveType', says: 'undefined' },
    },
  });
}

rule("an abstract type's model must also be a member's", {
  schema: `type Query { pet: Pet! } interface Pet { name: String! } type Cat implements Pet { name: String! lives: Int! }`,
  config: { mappers: { Pet: './models.js#Animal', Cat: './models.js#Cat' } },
  models: `export class Animal { name = 'Tom' } export class Cat extends Animal { lives = 9 }`,
  code: `import { Animal, Cat } from './models.js';
    export const resolvers: Resolvers = {
      Query: { pet: () => new Cat() },
      Pet: { __resolveType: () => 'Cat' },
    };`,
  query: '{ pet { name ... on Cat { lives } } }',
  data: { pet: { name: 'Tom', lives: 9 } },
  breaks: {
    'an instance of the base class': {
      code: ['new Cat()', 'new Animal()'],
      at: 'pet',
      says: "'Animal' is not assignable",
    },
  },
});

rule('an interface with no implementers has no values', {
  schema: `type Query { one: Ghost all: [Ghost!]! } interface Ghost @resolver { id: ID! }`,
  code: `export const resolvers: Resolvers = { Query: { one: () => null, all: () => [] } };`,
  query: '{ one { id } all { id } }',
  data: { one: null, all: [] },
  breaks: {
    'a value': {
      code: ['() => null', "() => ({ id: '1' })"],
      at: 'one',
      says: 'is not assignable',
    },
  },
});

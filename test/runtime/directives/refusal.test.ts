// Random schemas whose guards refuse everything. Which fields are guarded is worked out here, from
// the choices that made the SDL.
import { makeExecutableSchema } from '@graphql-tools/schema';
import fc from 'fast-check';
import { batch } from 'genever';
import { graphql } from 'graphql';
import { expect, test } from 'vitest';
import { generatedModule } from '../../support/generated-module.js';

const FIELDS = ['a', 'b', 'c', 'd'];
/** Each interface has a field of its own, so that two never offer a type the same resolver. */
const FIELD_OF = { I0: 'a', I1: 'b' };
const TYPES = ['T0', 'T1', 'T2'];

const fields = fc.record({
  use: fc.constantFrom('', '', '', '@deny', '@open', '@open'),
  resolver: fc.constantFrom('none', 'plain', 'batch'),
});
const owner = {
  mark: fc.oneof(
    { weight: 3, arbitrary: fc.constant('none') },
    { weight: 1, arbitrary: fc.constantFrom('definition', 'extension') },
  ),
  fields: fc.record({ a: fields, b: fields, c: fields, d: fields }),
};
const face = fc.record({ ...owner, isInherited: fc.boolean() });
const type = fc.record({ ...owner, faces: fc.subarray(Object.keys(FIELD_OF)) });
const designs = fc.record({
  owners: fc.record({ I0: face, I1: face, T0: type, T1: type, T2: type }),
  lists: fc.subarray(FIELDS),
  loose: fc.boolean(),
  isAsync: fc.boolean(),
});
type Design = typeof designs extends fc.Arbitrary<infer Value> ? Value : never;

const fieldsOf = (name: string): string[] => (name in FIELD_OF ? [FIELD_OF[name]] : FIELDS);
const implementersOf = ({ owners }: Design, name: string) =>
  TYPES.filter((other) => owners[other].faces.includes(name));

function sdlOf({ owners, lists }: Design) {
  const definitions = Object.entries(owners).map(([name, { mark, fields, ...rest }]) => {
    const keyword = 'faces' in rest ? 'type' : 'interface';
    const faces =
      'faces' in rest && rest.faces.length > 0 ? `implements ${rest.faces.join(' & ')}` : '';
    const body = fieldsOf(name).map(
      (field) => `${field}: ${lists.includes(field) ? '[String!]' : 'String'} ${fields[field].use}`,
    );
    return `${keyword} ${name} ${faces} ${mark === 'definition' ? '@deny' : ''} { ${body.join(' ')} }
      ${mark === 'extension' ? `extend ${keyword} ${name} @deny` : ''}`;
  });
  return `directive @deny on FIELD_DEFINITION | OBJECT | INTERFACE
    directive @open on FIELD_DEFINITION
    union Any = ${TYPES.join(' | ')}
    type Query { any: [Any!]!  I0: [I0!]!  I1: [I1!]! }
    ${definitions.join('\n')}`;
}

function generatedFrom(design: Design) {
  const inherit = Object.keys(FIELD_OF).filter((name) => design.owners[name].isInherited);
  const directives = { deny: { unless: 'open' } };
  return generatedModule(sdlOf(design), { loose: design.loose, inherit, directives });
}

/** Each value names who supplied it, and `reads` gets every one that a resolver or a model gave. */
function resolversOf(design: Design, reads: Set<string>) {
  function read(supplier: string, typeName: string, field: string) {
    const value = `${typeName}.${field} from ${supplier}`;
    reads.add(value);
    return design.lists.includes(field) ? [value] : value;
  }
  function rowOf(__typename: string) {
    const getters = FIELDS.map((field) => [field, { get: () => read('model', __typename, field) }]);
    return Object.defineProperties({ __typename }, Object.fromEntries(getters));
  }
  const written = Object.entries(design.owners).map(([name, one]) => {
    const entries = fieldsOf(name).flatMap((field) => {
      const { resolver } = one.fields[field];
      if (resolver === 'none' || ('isInherited' in one && !one.isInherited)) return [];
      const plain = ({ __typename }: { __typename: string }) => read(name, __typename, field);
      return [
        [field, resolver === 'plain' ? plain : batch((rows: readonly never[]) => rows.map(plain))],
      ];
    });
    return [name, Object.fromEntries(entries)];
  });
  const refuse = () => {
    throw new Error('Refused.');
  };
  return {
    ...Object.fromEntries(written),
    '@deny': { guard: design.isAsync ? async () => refuse() : refuse },
    Query: {
      any: () => TYPES.map(rowOf),
      I0: () => implementersOf(design, 'I0').map(rowOf),
      I1: () => implementersOf(design, 'I1').map(rowOf),
    },
  };
}

/** The oracle: who supplies a field's value, or nobody if a guard holds for it. */
function supplierOf({ owners }: Design, name: string, field: string): string | undefined {
  const faces: string[] = owners[name].faces;
  const declaring = [name, ...faces.filter((other) => FIELD_OF[other] === field)];
  const has = (owner: string, use: string) =>
    declaring.includes(owner) && owners[owner].fields[field].use === use;
  const closes = (owner: string) =>
    owners[owner].mark !== 'none' && !has(owner, '@open') && !has(name, '@open');
  if ([name, ...faces].some((owner) => closes(owner) || has(owner, '@deny'))) return undefined;
  const able = declaring.filter((other) => other === name || owners[other].isInherited);
  return able.find((other) => owners[other].fields[field].resolver !== 'none') ?? 'model';
}

function expectedRow(design: Design, name: string, selected: string[]) {
  const entries = selected.map((field) => {
    const supplier = supplierOf(design, name, field);
    const value = `${name}.${field} from ${supplier}`;
    return [field, supplier ? (design.lists.includes(field) ? [value] : value) : null];
  });
  return Object.fromEntries(entries);
}

const source = `{
  any { ${TYPES.map((name) => `... on ${name} { ${FIELDS.join(' ')} }`).join(' ')} }
  I0 { a } I1 { b }
}`;

test('no guarded field is read or answered, and every other one is', async () => {
  const met = new Set<string | undefined>();
  const property = fc.asyncProperty(designs, async (design) => {
    const { createSchema, createResolvers, typeDefs } = await generatedFrom(design);
    const any = TYPES.map((name) => expectedRow(design, name, FIELDS));
    const through = (name: string) =>
      implementersOf(design, name).map((other) => expectedRow(design, other, fieldsOf(name)));
    const open = any.flatMap((row) => Object.values(row).flat()).filter((value) => value !== null);
    for (const name of TYPES) for (const field of FIELDS) met.add(supplierOf(design, name, field));

    const reads = new Set<string>();
    const resolvers = resolversOf(design, reads);
    const foreign = makeExecutableSchema({ typeDefs, resolvers: createResolvers(resolvers) });
    for (const schema of [createSchema(resolvers), foreign]) {
      reads.clear();
      const { data, errors = [] } = await graphql({ schema, source, contextValue: {} });
      expect(data).toEqual({ any, I0: through('I0'), I1: through('I1') });
      expect(reads).toEqual(new Set(open));
      expect(errors.filter(({ message }) => message !== 'Refused.')).toEqual([]);
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 80 });
  expect(met).toEqual(new Set([undefined, 'model', 'I0', 'I1', ...TYPES]));
});

import { describe, expect, it } from 'vitest';
import { SdlIndex, type SdlSymbol } from '../../src/analysis/navigation/sdl-index.js';
import type { Span } from '../../src/diagnostics/report.js';

const SCHEMA = `"A Ship of the line."
type Ship implements Node @key(fields: "id port { name }") {
  id: ID!
  "Who sails her."
  crew("How many." first: Int = 3, by: Order = { then: [{ rank: 1 }] }): Int @deprecated
  port: Port
}
type Port { name: String }
interface Node { id: ID! }
union Found = Ship | Port
enum Rig { SLOOP }
input Order { rank: Int, then: [Order!] }
directive @sorted(by: Order) on FIELD_DEFINITION
`.replaceAll('\n', '\r\n');

function indexOf(...bodies: string[]): SdlIndex {
  const index = new SdlIndex();
  index.update(bodies.map((body, at) => ({ name: `${at}`, path: `/${at}`, body })));
  return index;
}

const type = (name: string): SdlSymbol => ({ kind: 'type', name });
const field = (typeName: string, name: string): SdlSymbol => ({ kind: 'field', typeName, name });
const shown = (spans: Span[]): string[] =>
  spans.map(({ source: { name, body }, start, end }) => {
    return `${name}:${body.slice(0, start).split('\n').length} ${body.slice(start, end)}`;
  });

describe('the index of SDL', () => {
  const other =
    'extend type Ship { near: [Ship!] @sorted(by: { rank: 2 }) }\nextend type Query { a: Int }';

  it('finds the symbol at the cursor, and none in a description', () => {
    const index = indexOf(SCHEMA);
    const at = (text: string): unknown => index.symbolAt('/0', SCHEMA.indexOf(text))?.symbol;
    expect(at(' implements')).toEqual(type('Ship'));
    expect(at('crew')).toEqual(field('Ship', 'crew'));
    expect(at('name }"')).toEqual(field('Port', 'name'));
    expect(at('deprecated')).toEqual({ kind: 'directive', name: 'deprecated' });
    expect(at('Ship of')).toBeUndefined();
  });

  it('finds definitions and references across files', () => {
    const index = indexOf(SCHEMA, other);
    expect(shown(index.definitionsOf(type('Ship')))).toEqual(['0:2 Ship']);
    expect(shown(index.definitionsOf(type('Query')))).toEqual(['1:2 Query']);
    expect(shown(index.referencesTo(type('Ship'), false))).toEqual([
      '0:10 Ship',
      '1:1 Ship',
      '1:1 Ship',
    ]);
    expect(shown(index.referencesTo(field('Order', 'rank'), true))).toEqual([
      '0:5 rank',
      '0:12 rank',
      '1:1 rank',
    ]);
  });

  it('loses only the definition that does not parse, and follows an update', () => {
    const index = indexOf(SCHEMA);
    expect(index.definitionsOf(field('Port', 'name'))).toHaveLength(1);
    const body = `\n${SCHEMA.replace('name: String }', 'name: String tide( }')}`;
    index.update([{ name: '0', path: '/0', body }]);
    expect(index.definitionsOf(field('Port', 'name'))).toEqual([]);
    expect(shown(index.definitionsOf(type('Port')))).toEqual(['0:9 Port']);
    expect(shown(index.definitionsOf(field('Node', 'id')))).toEqual(['0:10 id']);
  });

  it('prints signatures', () => {
    const index = indexOf(SCHEMA);
    expect(index.signatureOf(field('Ship', 'crew'))?.description).toBe('Who sails her.');
    expect(index.signatureOf(field('Ship', 'crew'))?.sdl).toMatch(
      /^crew\(first: Int = 3, by: .*\): Int @deprecated$/,
    );
    expect(index.signatureOf(type('Node'))?.sdl).toBe('interface Node');
    expect(index.signatureOf(type('Int'))?.sdl).toBe('scalar Int');
    expect(index.signatureOf(type('Raft'))).toBeUndefined();
  });

  it.each([
    ['type A { a: [^', 'A Found Node Port Rig Ship'],
    ['type A {\n  a: Po^rt\n}', 'A Found Node Port Rig Ship'],
    ['type A {\n  type(b: ^\n}', 'Order Rig'],
    ['input A { a: ^ }', 'A Order Rig'],
    ['directive @a(b: ^', 'Order Rig'],
    ['interface A implements ^', 'Node'],
    ['union A = Ship | ^', 'Port'],
    ['scalar A\nextend type Sh^', 'Port Ship'],
    ['schema { query: ^', 'Port Ship'],
    ['type A { a: Int @^', 'deprecated resolver sorted transition'],
    ['directive @^', ''],
    ['type ^', ''],
    ['type A { a: Int @sorted(by: ^', ''],
    ['type A { a(b: Order = { rank: ^', ''],
    ['type A { a: # b: ^\n}', ''],
    ['type A { "a: ^" a: Int }', ''],
  ])('completes %j', (text, expected) => {
    const offered = indexOf(SCHEMA, text.replace('^', '')).completionsAt('/1', text.indexOf('^'));
    const standard = /^(Int|Float|String|Boolean|ID|specifiedBy|oneOf)$/;
    const labels = offered.map(({ label }) => label).filter((label) => !standard.test(label));
    expect(labels.sort().join(' ')).toBe(expected);
  });
});
